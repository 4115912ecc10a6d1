import type { DataGridProps } from '@mui/x-data-grid'
import { pickSchema } from '@querent/core/schema'
import { useSearchForm } from '@querent/react'
import { useMemo } from 'react'
import type { GridSchema } from './orders'

export function useDataGrid(schema: GridSchema) {
  const { values, set } = useSearchForm(useMemo(() => pickSchema(schema, ['sort', 'filter', 'page', 'size']), [schema]))
  return useMemo((): Partial<DataGridProps> => {
    const [page, pageSize] = [Number(values.page) - 1, Number(values.size)]
    const onPageChange = (_: unknown, index: number) => set({ page: index + 1 })
    return {
      sortModel: values.sort.slice(0, 1).map(({ by, direction }) => ({ field: by, sort: direction })),
      onSortModelChange: (model) => set({ sort: model.map(({ field, sort }) => ({ by: field, direction: sort })) }),
      filterModel: { items: values.filter.slice(0, 1).map((item) => ({ ...item, field: item.by, operator: item.op })) },
      onFilterModelChange: ({ items }) => set({ filter: items.map((i) => ({ ...i, by: i.field, op: i.operator })) }),
      paginationModel: { page, pageSize },
      slotProps: { basePagination: { page, onPageChange, onRowsPerPageChange: (size) => set({ size }) } },
    }
  }, [values, set])
}
