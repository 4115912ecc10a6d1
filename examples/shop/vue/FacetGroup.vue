<script setup lang="ts" generic="T extends string | number">
import { productCount } from '../shared/labels.ts'
import type { FacetOption } from '../shared/search.ts'

defineProps<{ legend: string; layout: 'rows' | 'tiles'; options: readonly FacetOption<T>[] }>()

// A link may name the same value twice, and unticking would remove only the first.
const ticked = defineModel<readonly T[]>({ required: true, get: (values) => [...new Set(values)] })
</script>

<template>
  <fieldset :class="layout">
    <legend>{{ legend }}</legend>
    <label v-for="{ value, count } in options" :key="value" :class="{ none: count === 0 }">
      <input v-model="ticked" type="checkbox" :value="value" :aria-label="`${value}, ${productCount(count)}`" />
      <span>{{ value }}</span>
      <small>{{ count }}</small>
    </label>
  </fieldset>
</template>
