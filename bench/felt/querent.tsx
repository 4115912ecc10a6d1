import { MuiOrders } from '../../e2e/pages/grids/examples/MuiOrders.tsx'
import { orders } from '../../e2e/pages/grids/examples/orders.ts'
import { Search } from '../../e2e/pages/grids/examples/Search.tsx'
import { show } from './show.tsx'

export * from './stopwatch.ts'

show(
  <>
    <Search schema={orders} />
    <MuiOrders schema={orders} />
  </>,
)
