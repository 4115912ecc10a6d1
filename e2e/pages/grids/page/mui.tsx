import { Chips } from '../examples/Chips.tsx'
import { MuiOrders } from '../examples/MuiOrders.tsx'
import { orders } from '../examples/orders.ts'
import { Period } from '../examples/Period.tsx'
import { Search } from '../examples/Search.tsx'
import { TwoTables } from '../examples/TwoTables.tsx'
import { showReact } from './show-react.tsx'

export const showOne = () =>
  showReact(
    <>
      <Search schema={orders} />
      <Period schema={orders} />
      <Chips schema={orders} />
      <MuiOrders schema={orders} />
    </>,
  )

export const showTwo = () => showReact(<TwoTables />)
