import { defineSchema, integer, list, number, range, sorting, text, type StateOf } from '@querent/core/schema'

export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(text()),
    price: range(number({ min: 0 })),
    sort: sorting(['name', 'price']),
    page: integer({ min: 1, default: 1 }),
  },
  { writes: { q: { debounce: 300 }, brand: { history: 'push' } } },
)

export type ShopState = StateOf<typeof shop>
