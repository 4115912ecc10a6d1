<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import type { Product } from '../shared/product.ts'
import { ariaSort, COLUMNS } from '../shared/columns.ts'
import { shop } from '../shared/schema.ts'
import ProductRow from './ProductRow.vue'

defineProps<{ products: readonly Product[] }>()

const { state, update } = useSearchParams(shop)
</script>

<template>
  <table aria-labelledby="results">
    <thead>
      <tr>
        <th v-for="{ by, label } in COLUMNS" :key="by" scope="col" :aria-sort="ariaSort(state.sort, by)">
          <button
            title="Hold Shift to sort by several columns"
            @click="update(shop.cycleSort('sort', by, { multi: $event.shiftKey }))"
          >
            {{ label }}
          </button>
        </th>
      </tr>
    </thead>
    <tbody>
      <ProductRow v-for="product in products" :key="product.name" :product="product" />
    </tbody>
  </table>
</template>
