import { AgOrders } from '../examples/AgOrders.tsx'
import { Chips } from '../examples/Chips.tsx'
import { orders } from '../examples/orders.ts'
import { showReact } from './show-react.tsx'

showReact(
  <>
    <Chips schema={orders} />
    <div className="ag-page">
      <AgOrders schema={orders} />
    </div>
  </>,
)
