import { remember } from '@querent/core/extensions'
import {
  boolean,
  defineSchema,
  integer,
  list,
  number,
  oneOf,
  range,
  sorting,
  text,
  type StateOf,
} from '@querent/core/schema'
import { BRANDS } from './product.ts'

const FILTERS = ['q', 'brand', 'size', 'price', 'inStock'] as const

// Back undoes one click, or one spell of typing. The address, and so the request, waits for a pause in the typing.
const CLICKED = { history: 'push' } as const
const TYPED = { history: 'push', debounce: 400 } as const

/** Everything that the shop keeps in its address: `?q=boot&brand=Marlo&size=42&price=50..120&stock=true&sort=-rating`. */
export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(oneOf(BRANDS)),
    size: list(integer({ min: 36, max: 47 })),
    price: range(number({ min: 0 }), { default: { min: null, max: null } }),
    inStock: boolean({ default: false, name: 'stock' }),
    sort: sorting(['name', 'brand', 'rating', 'price']),
    page: integer({ min: 1, default: 1 }),
  },
  {
    resets: { page: [...FILTERS, 'sort'] },
    writes: { q: TYPED, price: TYPED, brand: CLICKED, size: CLICKED, inStock: CLICKED, sort: CLICKED, page: CLICKED },
  },
)

export type ShopState = StateOf<typeof shop>

/** The product in the dialog. It is no part of `shop`, so it is neither remembered nor a reason to fetch the list. */
export const details = defineSchema({ product: text() }, { writes: { product: { history: 'push', back: true } } })

/** Whoever comes to the list with no filters in the address finds it as they left it. */
export const extensions = [remember(shop, { path: '/' })]

/** An update is a plain value, so both frameworks can share it. This one leaves the sort order alone. */
export const clearFilters = shop.reset(...FILTERS)

/** For a button that clears a typed field: there is no more typing to wait for. */
export const AT_ONCE = { debounce: 0 }
