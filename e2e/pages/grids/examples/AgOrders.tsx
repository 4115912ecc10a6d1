import { useSearchParams } from '@querent/react'
import { AllCommunityModule, ModuleRegistry, type ColDef } from 'ag-grid-community'
import { AgGridReact } from 'ag-grid-react'
import type { OrdersSchema } from './orders'
import { useAgGrid } from './useAgGrid'
import { useOrders } from './useOrders'

ModuleRegistry.registerModules([AllCommunityModule])

// The server has sorted and filtered, so the grid keeps every row where it is.
const defaultColDef: ColDef = { comparator: () => 0, cellDataType: false, filterParams: { maxNumConditions: 1 } }
const op = (displayKey: string, displayName: string) => ({ displayKey, displayName, predicate: () => true })

const columns: ColDef[] = [
  { field: 'id', sortable: false },
  { field: 'customer', filter: 'agTextColumnFilter', filterParams: { filterOptions: [op('contains', 'contains')] } },
  {
    field: 'total',
    filter: 'agNumberColumnFilter',
    filterParams: { filterOptions: [op('gt', 'more than'), op('lt', 'less than')] },
  },
]

export function AgOrders({ schema }: { schema: OrdersSchema }) {
  const [{ page, size }, update] = useSearchParams(schema)
  const { data } = useOrders(schema)
  return (
    <>
      <AgGridReact {...useAgGrid(schema)} rowData={data?.rows} columnDefs={columns} defaultColDef={defaultColDef} />
      <button disabled={page === 1} onClick={() => update({ page: page - 1 })}>
        Previous page
      </button>
      <button disabled={page * size >= (data?.count ?? 0)} onClick={() => update({ page: page + 1 })}>
        Next page
      </button>
    </>
  )
}
