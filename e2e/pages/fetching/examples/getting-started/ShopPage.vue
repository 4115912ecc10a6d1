<script setup lang="ts">
import { useSearchForm, useSearchParams, useSettledSearchParams } from '@querent/vue'
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { fetchProducts } from './api'
import { BRANDS, COLUMNS, shop, sortOrder } from './shop'

const { state, update } = useSearchParams(shop)
const { values, errors } = useSearchForm(shop)
const { state: settled, stale, ready } = useSettledSearchParams(shop)
const { data, error, isFetching } = useQuery({
  queryKey: ['products', settled] as const,
  queryFn: ({ queryKey }) => fetchProducts(queryKey[1]),
  enabled: ready,
  placeholderData: keepPreviousData,
})
</script>

<template>
  <main>
    <input v-model="values.q" type="search" aria-label="Search" autocomplete="off" />
    <label v-for="brand in BRANDS" :key="brand">
      <input v-model="values.brand" type="checkbox" :value="brand" />
      {{ brand }}
    </label>
    <label>Price, min <input v-model="values.price.min" inputmode="decimal" autocomplete="off" /></label>
    <label>Price, max <input v-model="values.price.max" inputmode="decimal" autocomplete="off" /></label>
    <p role="alert">{{ errors.price ?? error?.message }}</p>

    <table :aria-busy="stale || isFetching">
      <thead>
        <tr>
          <th v-for="column in COLUMNS" :key="column" :aria-sort="sortOrder(state, column)">
            <button @click="update(shop.cycleSort('sort', column))">{{ column }}</button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in data?.rows" :key="row.name">
          <td v-for="column in COLUMNS" :key="column">{{ row[column] }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="data?.rows.length === 0">No products</p>

    <button :disabled="state.page === 1" @click="state.page--">Previous</button>
    <button :disabled="state.page >= (data?.pages ?? 0)" @click="state.page++">Next</button>
  </main>
</template>
