<script setup lang="ts">
import { useSettledSearchParams } from '@querent/vue'
import { useQuery } from '@tanstack/vue-query'
import Pager from '../examples/recipes/Pager.vue'
import Search from '../examples/recipes/Search.vue'
import { shop } from '../examples/recipes/shop.ts'
import { fetchTotal } from './fetch-total.ts'

const { state } = useSettledSearchParams(shop)
const { data } = useQuery({ queryKey: ['total', state] as const, queryFn: ({ queryKey }) => fetchTotal(queryKey[1]) })
</script>

<template>
  <Search />
  <Pager v-if="data !== undefined" :total="data" />
</template>
