import { useSettledSearchParams } from '@querent/react'
import { keepPreviousData, usePrefetchQuery, useQuery } from '@tanstack/react-query'
import { fetchOrders } from './api'
import type { OrdersSchema } from './orders'

export function useOrders(schema: OrdersSchema) {
  const [state] = useSettledSearchParams(schema, { defer: false })
  const query = { queryKey: ['orders', state], queryFn: () => fetchOrders(state) }
  // This starts the request now. `useQuery` alone would wait until the grid has rendered.
  usePrefetchQuery(query)
  return useQuery({ ...query, placeholderData: keepPreviousData })
}
