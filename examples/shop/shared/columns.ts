import type { ShopState } from './schema.ts'

type Sorts = ShopState['sort']
type Column = Sorts[number]['by']

export const COLUMNS: readonly { by: Column; label: string }[] = [
  { by: 'name', label: 'Product' },
  { by: 'brand', label: 'Brand' },
  { by: 'rating', label: 'Rating' },
  { by: 'price', label: 'Price' },
]

export function ariaSort(sorts: Sorts, column: Column): 'ascending' | 'descending' | 'none' {
  const sort = sorts.find(({ by }) => by === column)
  if (!sort) return 'none'
  return sort.direction === 'asc' ? 'ascending' : 'descending'
}
