<script setup lang="ts">
import { empty } from '@querent/core'
import { shop } from '~~/shared/shop'

const { state, stale } = useSettledSearchParams(shop)
const url = computed(() => `/api/products?${empty.pipe(shop.set(state))}` as const)
const { data, pending } = await useAsyncData('catalogue', () => $fetch(url.value), { watch: [url] })
</script>

<template>
  <ul :aria-busy="stale || pending">
    <li v-for="{ name } in data" :key="name">{{ name }}</li>
  </ul>
</template>
