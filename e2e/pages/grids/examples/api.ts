import { empty } from '@querent/core'
import { orders, type OrdersState } from './orders'

export type Order = { id: number; customer: string; placed: string; items: number; total: number }

export async function fetchOrders(state: OrdersState): Promise<{ rows: Order[]; count: number }> {
  const response = await fetch(`/api/orders?${empty.pipe(orders.set(state))}`)
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}
