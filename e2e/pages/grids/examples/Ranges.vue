<script setup lang="ts">
import { convert, defineSchema, integer, localDate, range } from '@querent/core/schema'
import { useSearchForm } from '@querent/vue'
import { DatePicker, Slider } from 'primevue'

const ranges = defineSchema(
  {
    total: convert(range(integer({ min: 0, max: 500 }), { default: { min: 0, max: 500 } }), {
      to: ({ min, max }) => [min ?? 0, max ?? 500],
      from: (ends) => ({ min: Math.min(...ends), max: Math.max(...ends) }),
    }),
    placed: convert(range(localDate()), {
      to: (days) => (days?.min ? [days.min, days.max] : null),
      from: ([min = null, max = null]) => ({ min, max }),
    }),
  },
  { writes: { total: { debounce: 300 } } },
)
const { values } = useSearchForm(ranges)
</script>

<template>
  <Slider v-model="values.total" range :max="500" />
  <DatePicker v-model="values.placed" selection-mode="range" date-format="yy-mm-dd" show-button-bar />
</template>
