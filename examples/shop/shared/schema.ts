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
import type { WriteOptions } from '@querent/core/store'
import { BRANDS } from './catalogue.ts'

const FILTERS = ['q', 'brand', 'size', 'price', 'inStock'] as const

/** One end of the price range. */
export const amount = number({ min: 0 })

/** Everything that the shop keeps in its address: `?q=boot&brand=Marlo&size=42&price=50..120&stock=true&sort=-rating`. */
export const shop = defineSchema(
  {
    q: text({ default: '' }),
    brand: list(oneOf(BRANDS)),
    size: list(integer({ min: 36, max: 47 })),
    price: range(amount, { default: { min: null, max: null } }),
    inStock: boolean({ default: false, name: 'stock' }),
    sort: sorting(['name', 'brand', 'rating', 'price']),
    page: integer({ min: 1, default: 1 }),
  },
  { resets: { page: [...FILTERS, 'sort'] } },
)

export type ShopState = StateOf<typeof shop>

/** An update is a plain value, so both pages can share it. This one leaves the sort order alone. */
export const clearFilters = shop.reset(...FILTERS)

/** Back undoes one click. */
export const CLICKING: WriteOptions = { history: 'push' }

/** The page follows every keystroke; the address and the history wait for a pause. */
export const TYPING: WriteOptions = { history: 'push', debounce: 400 }
