import { useSearchForm } from '@querent/react'
import type { FilterModel, GridApi, GridOptions, SortModelItem } from 'ag-grid-community'
import { useEffect, useState } from 'react'
import type { GridSchema } from './orders'

const toSort = ({ colId, sort }: SortModelItem) => ({ by: colId, direction: sort })
const toFilter = (model: FilterModel) => Object.entries(model).map(([by, m]) => ({ by, op: m.type, value: m.filter }))
const toModel = (type: string, filter: unknown) => ({
  type,
  filter,
  filterType: typeof filter === 'number' ? 'number' : 'text',
})

export function useAgGrid(schema: GridSchema): GridOptions {
  const { values, set } = useSearchForm(schema)
  const [api, setApi] = useState<GridApi>()
  useEffect(() => {
    const state = values.sort.map(({ by, direction }, sortIndex) => ({ colId: by, sort: direction, sortIndex }))
    api?.applyColumnState({ state, defaultState: { sort: null } })
    if (!api || JSON.stringify(toFilter(api.getFilterModel())) === JSON.stringify(values.filter)) return
    api.setFilterModel(Object.fromEntries(values.filter.map(({ by, op, value }) => [by, toModel(op, value)])))
  }, [api, values.sort, values.filter])
  return {
    onGridReady: ({ api }) => setApi(api),
    onSortChanged: ({ api }) => set({ sort: api.getState().sort?.sortModel.map(toSort) }),
    onFilterChanged: ({ api, source }) => source !== 'api' && set({ filter: toFilter(api.getFilterModel()) }),
  }
}
