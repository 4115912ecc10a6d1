<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { productCount } from '../shared/labels.ts'
import { shop } from '../shared/schema.ts'
import { search } from '../shared/search.ts'
import EmptyState from './EmptyState.vue'
import FilterChips from './FilterChips.vue'
import FilterPanel from './FilterPanel.vue'
import FrameworkSwitch from './FrameworkSwitch.vue'
import LinkNotice from './LinkNotice.vue'
import PageLinks from './PageLinks.vue'
import ProductTable from './ProductTable.vue'
import QueryView from './QueryView.vue'
import SearchBox from './SearchBox.vue'
import StateView from './StateView.vue'

const { state } = useSearchParams(shop)
const results = computed(() => search(state))
</script>

<template>
  <header class="masthead">
    <h1>Footnote</h1>
    <SearchBox />
    <FrameworkSwitch />
  </header>
  <QueryView />
  <div class="layout">
    <FilterPanel :brands="results.brands" :sizes="results.sizes" />
    <main>
      <LinkNotice :page="results.page" />
      <div class="summary">
        <h2 id="results" tabindex="-1" aria-live="polite">{{ productCount(results.total) }}</h2>
        <FilterChips />
      </div>
      <ProductTable v-if="results.total > 0" :products="results.products" />
      <EmptyState v-else />
      <PageLinks v-if="results.pageCount > 1" :current="results.page" :count="results.pageCount" />
    </main>
    <StateView />
  </div>
</template>
