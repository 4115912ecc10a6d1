import * as s from '@querent/core/schema'

export const filters = s.defineSchema({
  q: s.text({ default: '' }),
  items: s.range(s.integer({ min: 1 })),
  period: s.union([s.oneOf(['7d', '30d']), s.range(s.date())]),
  filter: s.conditions({ customer: { contains: s.text() }, total: { gt: s.number(), lt: s.number() } }),
})

export const orders = s.extendSchema(
  filters,
  {
    sort: s.sorting(['customer', 'total']),
    page: s.integer({ min: 1, default: 1 }),
    size: s.integer({ min: 1, max: 100, default: 10 }),
  },
  {
    resets: { page: [...s.keysOf(filters), 'sort', 'size'] },
    writes: {
      q: { debounce: 300 },
      filter: { history: 'push' },
      sort: { history: 'push' },
      page: { history: 'push' },
    },
  },
)

export type OrdersSchema = typeof orders
export type OrdersState = s.StateOf<OrdersSchema>

/** What the hooks on this page need of a schema. */
export type GridSchema = s.SchemaWith<{
  sort: readonly s.Sort[]
  filter: readonly s.Condition[]
  page: number
  size: number
}>
