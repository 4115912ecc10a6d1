<script setup lang="ts">
import type { Update } from '@querent/core'
import { activeFilters } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { focusNeighbour } from '../shared/focus.ts'
import { chipLabel } from '../shared/labels.ts'
import { AT_ONCE, filters } from '../shared/schema.ts'

const { state, update } = useSearchParams(filters)
const chips = computed(() => activeFilters(filters, state).map((filter) => ({ ...filter, label: chipLabel(filter) })))

function removeChip(event: Event, remove: Update) {
  focusNeighbour(event.currentTarget as Element)
  update(remove, AT_ONCE)
}
</script>

<template>
  <template v-if="chips.length > 0">
    <div class="chips" role="group" aria-label="Active filters">
      <button
        v-for="{ label, remove } in chips"
        :key="label"
        :aria-label="`Remove ${label}`"
        @click="removeChip($event, remove)"
      >
        {{ label }}
      </button>
    </div>
    <button class="text-button" type="reset" form="filters">Clear all</button>
  </template>
</template>
