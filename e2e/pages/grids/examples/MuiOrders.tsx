import { DataGrid, GridFilterInputValue, type GridColDef } from '@mui/x-data-grid'
import type { OrdersSchema } from './orders'
import { useDataGrid } from './useDataGrid'
import { useOrders } from './useOrders'

const op = (value: string, label: string) => ({
  value,
  label,
  InputComponent: GridFilterInputValue,
  getApplyFilterFn: () => null,
})

const columns: GridColDef[] = [
  ...['id', 'placed', 'items'].map((field) => ({ field, sortable: false, filterable: false })),
  { field: 'customer', filterOperators: [op('contains', 'contains')] },
  { field: 'total', type: 'number', filterOperators: [op('gt', 'more than'), op('lt', 'less than')] },
]
const SIZES = [10, 25, 100]

export function MuiOrders({ schema }: { schema: OrdersSchema }) {
  const { data, isFetching } = useOrders(schema)
  return (
    <DataGrid
      {...useDataGrid(schema)}
      columns={columns}
      rows={data?.rows}
      rowCount={data?.count ?? -1}
      loading={isFetching}
      pageSizeOptions={SIZES}
      sortingMode="server"
      filterMode="server"
      paginationMode="server"
    />
  )
}
