<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { ref } from 'vue'
import { BRANDS, SIZES } from '../shared/product.ts'
import type { Results } from '../shared/results.ts'
import { shop } from '../shared/schema.ts'
import FacetGroup from './FacetGroup.vue'
import PriceRange from './PriceRange.vue'

defineProps<{ results: Results | undefined }>()

const { state } = useSearchParams(shop)
const open = ref(false)
</script>

<template>
  <aside class="filters" aria-label="Filters">
    <button class="disclosure" :aria-expanded="open" @click="open = !open">Filters</button>
    <div class="controls">
      <FacetGroup v-model="state.brand" legend="Brand" layout="rows" :options="BRANDS" :counts="results?.brands" />
      <FacetGroup v-model="state.size" legend="Size" layout="tiles" :options="SIZES" :counts="results?.sizes" />
      <PriceRange />
      <label class="switch">
        In stock only
        <input v-model="state.inStock" type="checkbox" role="switch" />
      </label>
    </div>
  </aside>
</template>
