<script setup lang="ts">
import { empty, toRecord } from '@querent/core'
import { shop } from '~~/shared/shop'

const { state, stale } = useSettledSearchParams(shop)
const query = computed(() => toRecord(empty.pipe(shop.set(state))))
const { data, pending } = await useFetch('/api/products', { query })
</script>

<template>
  <ul :aria-busy="stale || pending">
    <li v-for="{ name } in data" :key="name">{{ name }}</li>
  </ul>
</template>
