<script setup lang="ts">
import { useSettledSearchParams } from '@querent/vue'
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { fetchProducts } from './api'
import { shop } from './shop'

const { state, stale } = useSettledSearchParams(shop)
const { data, isFetching } = useQuery({
  queryKey: ['products', state] as const,
  queryFn: ({ queryKey }) => fetchProducts(queryKey[1]),
  placeholderData: keepPreviousData,
})
</script>

<template>
  <ul :aria-busy="stale || isFetching">
    <li v-for="{ name } in data" :key="name">{{ name }}</li>
  </ul>
</template>
