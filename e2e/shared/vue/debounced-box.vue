<script setup lang="ts">
import { defineSchema, text } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { probe } from '../probe.ts'

const { state, update } = useSearchParams(defineSchema({ q: text({ default: '' }) }))
const q = computed({ get: () => state.q, set: (q) => probe.track(update({ q }, { debounce: probe.debounce })) })
</script>

<template>
  <input v-model="q" aria-label="Debounced" />
</template>
