import type { Range } from '@querent/core/schema'
import type { OrdersState } from './orders'

export function daysOf({ period }: OrdersState, now: number): Range<string> | null {
  if (typeof period !== 'string') return period
  const daysAgo = (count: number) => new Date(now - count * 86_400_000).toISOString().slice(0, 10)
  return { min: daysAgo(parseInt(period) - 1), max: daysAgo(0) }
}
