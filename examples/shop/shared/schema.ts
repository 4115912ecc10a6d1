import { keep, remember } from '@querent/core/extensions'
import {
  boolean,
  defineSchema,
  integer,
  list,
  number,
  oneOf,
  pickSchema,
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
    brand: list(oneOf(BRANDS), { unique: true }),
    size: list(integer({ min: 36, max: 47 }), { unique: true }),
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

export const extensions = [
  keep('lang', 'utm_*'),
  // Whoever comes to the list with no filters finds it as they left it. With `sticky`, that holds on the list itself.
  remember(shop, { path: '/', sticky: true }),
]

/** What the chips show and "Clear all" clears: not the sort order. A change to these still resets the page. */
export const filters = pickSchema(shop, FILTERS)

/** For a button that clears a typed field: there is no more typing to wait for. */
export const AT_ONCE = { debounce: 0 }
