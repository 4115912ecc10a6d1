import {
  boolean,
  date,
  defineSchema,
  integer,
  list,
  localDateTime,
  number,
  oneOf,
  range,
  text,
  type StateOf,
} from '@querent/core/schema'

export const BRANDS = ['hoka', 'altra'] as const
export const VIEWS = ['grid', 'table'] as const

export const shop = defineSchema(
  {
    q: text({ default: '' }),
    count: integer({ default: 10 }),
    size: integer({ min: 10 }),
    weight: number(),
    level: integer({ min: 0, max: 100, default: 32 }),
    day: date(),
    at: localDateTime(),
    view: oneOf(VIEWS),
    stock: boolean({ default: false }),
    brand: list(oneOf(BRANDS)),
    price: range(integer()),
    page: integer({ default: 1 }),
  },
  { resets: { page: ['q'] }, writes: { q: { debounce: 300 } } },
)

export type Shop = StateOf<typeof shop>

/** The path is `/KIT/live` or `/KIT/manual`. */
export const options = location.pathname.endsWith('/manual') ? ({ manual: true, history: 'push' } as const) : {}
