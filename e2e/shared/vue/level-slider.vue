<script setup lang="ts">
import { integer } from '@querent/core/schema'
import { useSearchParam } from '@querent/vue'

const level = useSearchParam('level', integer({ default: 0 }))
</script>

<template>
  <input v-model.number="level" type="range" max="1000" />
</template>
