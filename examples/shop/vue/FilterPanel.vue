<script setup lang="ts">
import { useSearchForm, useSearchParams } from '@querent/vue'
import { ref } from 'vue'
import { BRANDS, SIZES } from '../shared/product.ts'
import type { Results } from '../shared/results.ts'
import { AT_ONCE, filters, shop } from '../shared/schema.ts'
import FacetGroup from './FacetGroup.vue'
import PriceRange from './PriceRange.vue'

defineProps<{ results: Results | undefined }>()

const { state, update } = useSearchParams(shop)
const form = useSearchForm(shop)
const open = ref(false)

// Every button that clears the filters resets this form, so that an invalid price goes too.
function clearAll() {
  form.revert()
  update(filters.reset(), AT_ONCE)
}
</script>

<template>
  <aside class="filters" aria-label="Filters">
    <button class="disclosure" :aria-expanded="open" @click="open = !open">Filters</button>
    <form id="filters" class="controls" autocomplete="off" @reset.prevent="clearAll">
      <FacetGroup v-model="state.brand" legend="Brand" layout="rows" :options="BRANDS" :counts="results?.brands" />
      <FacetGroup v-model="state.size" legend="Size" layout="tiles" :options="SIZES" :counts="results?.sizes" />
      <PriceRange :form="form" />
      <label class="switch">
        In stock only
        <input v-model="state.inStock" type="checkbox" role="switch" />
      </label>
    </form>
  </aside>
</template>
