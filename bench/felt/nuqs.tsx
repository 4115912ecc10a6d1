import { NuqsAdapter } from 'nuqs/adapters/react'
import { MuiOrders } from '../../e2e/pages/grids/examples/MuiOrders.tsx'
import { orders } from '../../e2e/pages/grids/examples/orders.ts'
import { useSearch } from './nuqs-hooks.ts'
import { show } from './show.tsx'

export * from './stopwatch.ts'

function Search() {
  const [q, search] = useSearch()
  return <input type="search" aria-label="Search" value={q} onChange={(event) => search(event.target.value)} />
}

// The grid only hands its schema to its hooks, which the bundler replaces with ones that ignore it.
show(
  <NuqsAdapter>
    <Search />
    <MuiOrders schema={orders} />
  </NuqsAdapter>,
)
