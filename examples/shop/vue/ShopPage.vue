<script setup lang="ts">
import { useSearchParams, useSettledSearchParams } from '@querent/vue'
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { productCount } from '../shared/labels.ts'
import { fetchResults } from '../shared/results.ts'
import { details, shop } from '../shared/schema.ts'
import EmptyState from './EmptyState.vue'
import ErrorState from './ErrorState.vue'
import FilterChips from './FilterChips.vue'
import FilterPanel from './FilterPanel.vue'
import LinkNotice from './LinkNotice.vue'
import LoadingState from './LoadingState.vue'
import PageLinks from './PageLinks.vue'
import ProductDialog from './ProductDialog.vue'
import ProductTable from './ProductTable.vue'
import StateView from './StateView.vue'

const { state: opened } = useSearchParams(details)
const { state, stale } = useSettledSearchParams(shop)
const { data, error, isPlaceholderData, refetch } = useQuery({
  queryKey: ['products', state] as const,
  queryFn: ({ queryKey }) => fetchResults(queryKey[1]),
  placeholderData: keepPreviousData,
})
</script>

<template>
  <div class="layout">
    <FilterPanel :results="data" />
    <main>
      <LinkNotice :results="data" />
      <div class="summary">
        <h2 id="results" tabindex="-1" aria-live="polite">{{ data ? productCount(data.total) : 'Products' }}</h2>
        <FilterChips />
      </div>
      <div v-if="data" class="results" :aria-busy="stale || isPlaceholderData">
        <ProductTable v-if="data.total > 0" :products="data.products" />
        <EmptyState v-else />
        <PageLinks v-if="data.pageCount > 1" :current="data.page" :count="data.pageCount" />
      </div>
      <ErrorState v-else-if="error" :error="error" @retry="refetch()" />
      <LoadingState v-else />
    </main>
    <StateView />
    <ProductDialog v-if="opened.product?.trim()" :key="opened.product" :name="opened.product" />
  </div>
</template>
