<script setup lang="ts" generic="T extends string | number">
import { facetLabel } from '../shared/labels.ts'
import type { Counts } from '../shared/results.ts'

defineProps<{ legend: string; layout: 'rows' | 'tiles'; options: readonly T[]; counts: Counts | undefined }>()

const ticked = defineModel<readonly T[]>({ required: true })
</script>

<template>
  <fieldset :class="layout">
    <legend>{{ legend }}</legend>
    <label v-for="value in options" :key="value" :class="{ none: counts?.[value] === 0 }">
      <input v-model="ticked" type="checkbox" :value="value" :aria-label="facetLabel(value, counts?.[value])" />
      <span>{{ value }}</span>
      <small>{{ counts?.[value] }}</small>
    </label>
  </fieldset>
</template>
