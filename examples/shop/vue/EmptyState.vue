<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { focusResults } from '../shared/focus.ts'
import { AT_ONCE, clearFilters, shop } from '../shared/schema.ts'
import shoes from '../shared/shoes.svg?no-inline'

const { update } = useSearchParams(shop)

function showAll() {
  focusResults()
  update(clearFilters, AT_ONCE)
}
</script>

<template>
  <div class="message">
    <svg aria-hidden="true"><use :href="`${shoes}#boot`" /></svg>
    <h3>Nothing fits</h3>
    <p>No shoe passes all of these filters. Remove one, or start again.</p>
    <button @click="showAll">Show all products</button>
  </div>
</template>
