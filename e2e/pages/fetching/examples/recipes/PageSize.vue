<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { shop } from './shop'

const { values, errors, revert } = useSearchForm(shop)
</script>

<template>
  <input v-model="values.size" type="number" @blur="revert('size')" />
  <small role="alert">{{ errors.size }}</small>
</template>
