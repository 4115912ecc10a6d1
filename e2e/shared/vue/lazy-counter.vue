<script setup lang="ts">
import { defineSchema, integer } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'
import { onMounted } from 'vue'
import { probe } from '../probe.ts'

const counter = defineSchema({ count: integer({ default: 0 }) })
const { state, update } = useSearchParams(counter)
onMounted(() => (state.count = 1))

const increment = counter.set(({ count }) => {
  probe.increments++
  return { count: count + 1 }
})
</script>

<template>
  <button data-testid="lazy" @click="update(increment)">{{ state.count }}</button>
</template>
