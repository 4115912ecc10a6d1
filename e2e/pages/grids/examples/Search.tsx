import { useSearchParams } from '@querent/react'
import type { OrdersSchema } from './orders'

export function Search({ schema }: { schema: OrdersSchema }) {
  const [{ q }, update] = useSearchParams(schema)
  return <input type="search" aria-label="Search" value={q} onChange={(event) => update({ q: event.target.value })} />
}
