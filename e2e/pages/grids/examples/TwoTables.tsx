import { prefixSchema } from '@querent/core/schema'
import { MuiOrders } from './MuiOrders'
import { orders } from './orders'

const compared = prefixSchema(orders, 'b.') // ?sort=total&b.sort=-total&b.page=2

export function TwoTables() {
  return (
    <>
      <MuiOrders schema={orders} />
      <MuiOrders schema={compared} />
    </>
  )
}
