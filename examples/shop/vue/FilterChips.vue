<script setup lang="ts">
import type { Update } from '@querent/core'
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { chipsOf } from '../shared/chips.ts'
import { focusNeighbour, focusResults } from '../shared/focus.ts'
import { AT_ONCE, clearFilters, shop } from '../shared/schema.ts'

const { state, update } = useSearchParams(shop)
const chips = computed(() => chipsOf(state))

function removeChip(event: Event, remove: Update) {
  focusNeighbour(event.currentTarget as Element)
  update(remove, AT_ONCE)
}

function clearAll() {
  focusResults()
  update(clearFilters, AT_ONCE)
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
    <button class="text-button" @click="clearAll">Clear all</button>
  </template>
</template>
