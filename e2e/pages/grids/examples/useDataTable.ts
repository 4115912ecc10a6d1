import type { Condition, Sort } from '@querent/core/schema'
import { useSearchForm } from '@querent/vue'
import type { DataTableFilterMeta, DataTablePageEvent, DataTableSortEvent, DataTableSortMeta } from 'primevue'
import { computed } from 'vue'
import type { GridSchema } from './orders'

const toSort = (m: DataTableSortMeta): Sort => ({ by: `${m.field}`, direction: m.order === 1 ? 'asc' : 'desc' })
const toFilter = ([by, m]: [string, DataTableFilterMeta[string]]) =>
  typeof m === 'object' && 'value' in m ? [{ by, op: `${m.matchMode}`, value: m.value }] : []

export function useDataTable(schema: GridSchema, blank: Condition[]) {
  const { values } = useSearchForm(schema)
  return computed(() => ({
    first: (values.page - 1) * values.size,
    rows: values.size,
    onPage: ({ page, rows }: DataTablePageEvent) => Object.assign(values, { size: rows, page: page + 1 }),
    multiSortMeta: values.sort.map((s): DataTableSortMeta => ({ field: s.by, order: s.direction === 'asc' ? 1 : -1 })),
    onSort: ({ multiSortMeta = [] }: DataTableSortEvent) => (values.sort = multiSortMeta.map(toSort)),
    filters: Object.fromEntries([...blank, ...values.filter].map((c) => [c.by, { matchMode: c.op, value: c.value }])),
    onFilter: ({ filters }: DataTableSortEvent) =>
      Object.assign(values, { filter: Object.entries(filters).flatMap(toFilter), page: 1 }),
  }))
}
