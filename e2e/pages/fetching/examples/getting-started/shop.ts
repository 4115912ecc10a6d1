import { defineSchema, integer, list, number, oneOf, range, sorting, text, type StateOf } from '@querent/core/schema'

export const BRANDS = ['Altra', 'Hoka', 'Merrell'] as const
export const COLUMNS = ['name', 'brand', 'price'] as const

export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(oneOf(BRANDS)),
    price: range(number({ min: 0 })),
    sort: sorting(COLUMNS),
    page: integer({ min: 1, default: 1 }),
  },
  {
    resets: { page: ['q', 'brand', 'price', 'sort'] },
    writes: {
      q: { debounce: 300 },
      price: { debounce: 300 },
      brand: { history: 'push' },
      sort: { history: 'push' },
      page: { history: 'push' },
    },
  },
)

export type ShopState = StateOf<typeof shop>

export function sortOrder({ sort }: ShopState, column: string) {
  if (sort[0]?.by !== column) return 'none'
  return sort[0].direction === 'asc' ? 'ascending' : 'descending'
}
