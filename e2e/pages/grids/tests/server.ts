import type { Range } from '@querent/core/schema'
import type { Order } from '../examples/api.ts'
import { daysOf } from '../examples/days.ts'
import { orders, type OrdersState } from '../examples/orders.ts'

const NOW = Date.parse('2026-03-31T12:00Z')
const CUSTOMERS = ['Ada', 'Brook', 'Cleo', 'Dara', 'Emre', 'Fen', 'Gus']

/** Ten orders a day until today, each with a total of its own from 1 to 1,000. */
const ORDERS: Order[] = Array.from({ length: 1000 }, (_, index) => ({
  id: index + 1,
  customer: CUSTOMERS[index % CUSTOMERS.length]!,
  placed: new Date(NOW - Math.floor(index / 10) * 86_400_000).toISOString().slice(0, 10),
  items: (index % 9) + 1,
  total: ((index * 37) % 1000) + 1,
}))

const within = <T>(value: T, range: Range<T> | null) => value >= (range?.min ?? value) && value <= (range?.max ?? value)

function passes(order: Order, state: OrdersState): boolean {
  const meets = ({ op, value }: OrdersState['filter'][number]) =>
    op === 'contains' ? order.customer.includes(value) : op === 'gt' ? order.total > value : order.total < value
  return (
    order.customer.includes(state.q) &&
    within(order.items, state.items) &&
    within(order.placed, daysOf(state, NOW)) &&
    state.filter.every(meets)
  )
}

/** What the server answers for a query. */
export function findOrders(query: string): { rows: Order[]; count: number } {
  const state = orders.read(query)
  const found = ORDERS.filter((order) => passes(order, state))
  for (const { by, direction } of state.sort.toReversed()) {
    found.sort((a, b) => (Number(a[by] > b[by]) - Number(a[by] < b[by])) * (direction === 'asc' ? 1 : -1))
  }
  return { rows: found.slice((state.page - 1) * state.size, state.page * state.size), count: found.length }
}
