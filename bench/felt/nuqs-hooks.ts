// The hooks of the manual's MUI grid, written as carefully with nuqs.
import type { DataGridProps, GridFilterItem, GridSortModel } from '@mui/x-data-grid'
import { keepPreviousData, usePrefetchQuery, useQuery } from '@tanstack/react-query'
import { createSerializer, debounce, parseAsInteger, parseAsJson, parseAsString, useQueryStates } from 'nuqs'
import { useEffect, useMemo, useState } from 'react'

const q = parseAsString.withDefault('')
const grid = {
  sort: parseAsJson((value) => value as GridSortModel).withDefault([]),
  filter: parseAsJson((value) => value as GridFilterItem[]).withDefault([]),
  page: parseAsInteger.withDefault(1),
  size: parseAsInteger.withDefault(10),
}
const search = { q, page: grid.page }
const all = { q, ...grid }
const serialize = createSerializer(all)

export function useSearch(): [q: string, search: (q: string) => void] {
  const [state, set] = useQueryStates(search, { limitUrlUpdates: debounce(300) })
  return [state.q, (q) => void set({ q, page: null })]
}

export function useOrders() {
  const [live] = useQueryStates(all)
  // nuqs debounces the address but not its state, so the request needs a debounce of its own.
  const [q, setQ] = useState(live.q)
  useEffect(() => {
    const timer = setTimeout(setQ, 300, live.q)
    return () => clearTimeout(timer)
  }, [live.q])
  const state = { ...live, q }
  const query = {
    queryKey: ['orders', state],
    queryFn: async () => (await fetch(`/api/orders${serialize(state)}`)).json(),
  }
  usePrefetchQuery(query)
  return useQuery({ ...query, placeholderData: keepPreviousData })
}

export function useDataGrid(): Partial<DataGridProps> {
  const [state, set] = useQueryStates(grid, { history: 'push' })
  return useMemo(() => {
    const page = state.page - 1
    const onPageChange = (_: unknown, index: number) => set({ page: index + 1 })
    return {
      sortModel: state.sort.slice(0, 1),
      onSortModelChange: (sort) => set({ sort, page: null }),
      filterModel: { items: state.filter.slice(0, 1) },
      onFilterModelChange: ({ items }) => set({ filter: items, page: null }),
      paginationModel: { page, pageSize: state.size },
      slotProps: { basePagination: { page, onPageChange, onRowsPerPageChange: (size) => set({ size, page: null }) } },
    }
  }, [state, set])
}
