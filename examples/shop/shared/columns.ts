import type { Product } from './product.ts'

const COLUMNS = [
  { accessorKey: 'name', header: 'Product' },
  { accessorKey: 'brand', header: 'Brand' },
  { accessorKey: 'rating', header: 'Rating' },
  { accessorKey: 'price', header: 'Price' },
] satisfies { accessorKey: keyof Product; header: string }[]

/** The server sorts. A row is known by its product, so that it keeps focus when the order changes. */
export const TABLE_OPTIONS = {
  columns: COLUMNS,
  manualSorting: true,
  sortDescFirst: false,
  getRowId: ({ name }: Product) => name,
}

export function ariaSort(direction: 'asc' | 'desc' | false): 'ascending' | 'descending' | 'none' {
  if (!direction) return 'none'
  return direction === 'asc' ? 'ascending' : 'descending'
}
