<script setup lang="ts">
import { useSearchForm, useSettledSearchParams } from '@querent/vue'
import { probe } from '../probe.ts'
import { widths } from '../schema.ts'
import { useRecord } from './use-record.ts'

const { values, errors } = useSearchForm(widths, () => ({ debounce: probe.debounce }))
const { state, stale } = useSettledSearchParams(widths)
useRecord('settled', () => String(state.width))
</script>

<template>
  <input v-model="values.width" aria-label="Width" :aria-invalid="!!errors.width" />
  <p data-testid="settled" :aria-busy="stale">{{ state.width }}</p>
</template>
