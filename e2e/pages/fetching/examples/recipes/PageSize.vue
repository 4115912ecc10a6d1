<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { shop } from './shop'

const { values, errors } = useSearchForm(shop)
</script>

<template>
  <input v-model="values.size" type="number" autocomplete="off" />
  <small role="alert">{{ errors.size }}</small>
</template>
