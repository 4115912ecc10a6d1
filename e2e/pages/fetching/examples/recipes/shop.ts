import { defineSchema, integer, list, sorting, text } from '@querent/core/schema'

export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(text()),
    sort: sorting(['name', 'price']),
    size: integer({ min: 10, max: 100, default: 20 }),
    page: integer({ min: 1, default: 1 }),
  },
  {
    resets: { page: ['q', 'brand', 'sort', 'size'] },
    writes: { q: { debounce: 300 }, size: { debounce: 300 }, brand: { history: 'push' }, sort: { history: 'push' } },
  },
)
