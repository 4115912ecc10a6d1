<script setup lang="ts">
import { defineSchema, text } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'
import { useRecord } from './use-record.ts'

const { state } = useSearchParams(defineSchema({ q: text({ default: '' }) }))
useRecord('q', () => state.q)
</script>

<template>
  <input v-model="state.q" aria-label="Search" />
  <p data-testid="q" style="height: 20px">{{ state.q }}</p>
</template>
