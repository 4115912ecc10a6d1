<script setup lang="ts">
import { useSettledSearchParams } from '@querent/vue'
import { keepPreviousData, useQuery } from '@tanstack/vue-query'
import { Column, DataTable, InputText } from 'primevue'
import { fetchOrders } from './api'
import type { OrdersSchema } from './orders'
import { useDataTable } from './useDataTable'

const { schema } = defineProps<{ schema: OrdersSchema }>()

const table = useDataTable(schema, [{ by: 'total', op: 'gt', value: null }])
const { state } = useSettledSearchParams(schema)
const { data } = useQuery({
  queryKey: ['orders', state] as const,
  queryFn: ({ queryKey }) => fetchOrders(queryKey[1]),
  placeholderData: keepPreviousData,
})
const operators = [
  { value: 'gt', label: 'more than' },
  { value: 'lt', label: 'less than' },
]
</script>

<template>
  <DataTable
    v-bind="table"
    :value="data?.rows"
    :total-records="data?.count"
    :rows-per-page-options="[10, 25, 100]"
    lazy
    paginator
    sort-mode="multiple"
    filter-display="row"
  >
    <Column field="id" header="Id" />
    <Column field="customer" header="Customer" sortable />
    <Column field="total" header="Total" sortable :filter-match-mode-options="operators">
      <template #filter="{ filterModel, filterCallback }">
        <InputText v-model="filterModel.value" aria-label="Total" @change="filterCallback()" />
      </template>
    </Column>
  </DataTable>
</template>
