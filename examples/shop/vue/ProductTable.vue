<script setup lang="ts">
import { searchParamsFeature, useTableState } from '@querent/vue/tanstack-table'
import { FlexRender, rowSortingFeature, tableFeatures, useTable } from '@tanstack/vue-table'
import { computed } from 'vue'
import { ariaSort, TABLE_OPTIONS } from '../shared/columns.ts'
import type { Product } from '../shared/product.ts'
import { shop } from '../shared/schema.ts'
import ProductRow from './ProductRow.vue'

const { products } = defineProps<{ products: readonly Product[] }>()

const table = useTable({
  ...TABLE_OPTIONS,
  features: tableFeatures({ rowSortingFeature, searchParamsFeature }),
  data: computed(() => products),
  ...useTableState(shop, { sorting: 'sort' }),
})
</script>

<template>
  <table aria-labelledby="results">
    <thead>
      <tr>
        <th
          v-for="header in table.getFlatHeaders()"
          :key="header.id"
          scope="col"
          :aria-sort="ariaSort(header.column.getIsSorted())"
        >
          <button
            title="Hold Shift to sort by several columns"
            @click="header.column.getToggleSortingHandler()?.($event)"
          >
            <FlexRender :header="header" />
          </button>
        </th>
      </tr>
    </thead>
    <tbody>
      <ProductRow v-for="{ id, original } in table.getRowModel().rows" :key="id" :product="original" />
    </tbody>
  </table>
</template>
