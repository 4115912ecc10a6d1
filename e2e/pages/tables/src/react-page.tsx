import type { Store } from '@querent/core/store'
import { SearchParamsProvider } from '@querent/react'
import { searchParamsFeature, useTableState } from '@querent/react/tanstack-table'
import * as v9 from '@tanstack/react-table'
import { StrictMode, useEffect, useState } from 'react'
import * as v8 from 'react-table-8'
import { controlsOf, type Controls } from './controls.ts'
import { expose, mapping as peopleMapping, optionsAt, people } from './people.ts'
import { columns, mapping, products, shop, type Product } from './shop.ts'

const features = v9.tableFeatures({
  ...v9.stockFeatures,
  filteredRowModel: v9.createFilteredRowModel(),
  sortedRowModel: v9.createSortedRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
  filterFns: v9.filterFns,
  sortFns: v9.sortFns,
})

const rowModels = () => ({
  getCoreRowModel: v8.getCoreRowModel(),
  getFilteredRowModel: v8.getFilteredRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
})

// It comes first, to show that its place among the features does not matter.
const peopleFeatures = v9.tableFeatures({ searchParamsFeature, ...features })

function useVersion8(data: Product[]): Controls {
  const table = v8.useReactTable({
    data,
    columns,
    ...rowModels(),
    ...useTableState(shop, mapping),
  })
  return controlsOf(table, table.getState().globalFilter)
}

function useVersion9(data: Product[]): Controls {
  const table = v9.useTable({ features, data, columns, ...useTableState(shop, mapping) })
  return controlsOf(table, table.state.globalFilter)
}

function Products({ useControls }: { useControls: (data: Product[]) => Controls }) {
  const [data, setData] = useState(products)
  const { rows, buttons, boxes } = useControls(data)
  useEffect(() => document.body.setAttribute('data-hydrated', ''), [])
  return (
    <main>
      <output>{rows}</output>
      <button onClick={() => setData([])}>Drop rows</button>
      <button onClick={() => setData([...products])}>Load rows</button>
      {Object.entries(buttons).map(([label, click]) => (
        <button key={label} onClick={click}>
          {label}
        </button>
      ))}
      {Object.entries(boxes).map(([label, { value, enter }]) => (
        <input key={label} aria-label={label} value={value} onChange={(event) => enter(event.target.value)} />
      ))}
    </main>
  )
}

function usePeople8(path: string) {
  const tableState = useTableState(people, peopleMapping)
  return v8.useReactTable({ _features: [searchParamsFeature], ...optionsAt(path), ...rowModels(), ...tableState })
}

function usePeople9(path: string) {
  return v9.useTable({ features: peopleFeatures, ...optionsAt(path), ...useTableState(people, peopleMapping) })
}

function People({ path, usePeople }: { path: string; usePeople: typeof usePeople8 | typeof usePeople9 }) {
  useEffect(() => document.body.setAttribute('data-hydrated', ''), [])
  return <output>{expose(usePeople(path))}</output>
}

export function reactPage(path: string, store: Store) {
  const is8 = path.startsWith('/react-8')
  return (
    <StrictMode>
      <SearchParamsProvider store={store}>
        {path.includes('/people') ? (
          <People path={path} usePeople={is8 ? usePeople8 : usePeople9} />
        ) : (
          <Products useControls={is8 ? useVersion8 : useVersion9} />
        )}
      </SearchParamsProvider>
    </StrictMode>
  )
}
