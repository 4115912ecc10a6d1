import { defineSchema, integer, list, number, range, sorting, text } from '@querent/core/schema'

export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(text()),
    price: range(number({ min: 10 })),
    sort: sorting(['brand', 'price']),
    page: integer({ min: 1, default: 1 }),
    size: integer({ min: 1, default: 3 }),
  },
  {
    resets: { page: ['q', 'brand', 'price', 'sort'] },
    writes: {
      q: { debounce: 60_000 },
      brand: { history: 'push' },
      sort: { history: 'push' },
      page: { history: 'push' },
      size: { history: 'push' },
    },
  },
)

export const mapping = {
  sorting: 'sort',
  page: 'page',
  pageSize: 'size',
  globalFilter: 'q',
  columnFilters: { brand: 'brand', price: 'price' },
} as const

export interface Product {
  name: string
  brand: string
  price: number
}

/** `p1` to `p12`, at 10 to 120. The odd ones are by altra and the even ones by hoka. */
export const products: Product[] = Array.from({ length: 12 }, (_, index) => ({
  name: `p${index + 1}`,
  brand: index % 2 ? 'hoka' : 'altra',
  price: 10 * (index + 1),
}))

export const columns = [
  { accessorKey: 'name' },
  {
    accessorKey: 'brand',
    filterFn: (row: { original: Product }, _: string, brands: string[]) => brands.includes(row.original.brand),
  },
  { accessorKey: 'price', sortDescFirst: false },
]
