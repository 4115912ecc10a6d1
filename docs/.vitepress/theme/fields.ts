import {
  boolean,
  indexedList,
  instant,
  integer,
  list,
  nullable,
  number,
  range,
  record,
  sorting,
  text,
  type Field,
} from '@querent/core/schema'

interface Offer {
  readonly key: string
  readonly field: Field<unknown>
  /** A link to start from. */
  readonly link: string
}

const columns = ['name', 'price']

/** The fields that the playground offers, under their source. */
export const FIELDS = {
  "range(number(), { separator: '-' })": {
    key: 'price',
    field: range(number(), { separator: '-' }),
    link: 'price=10-50',
  },
  "range(number(), { names: ['price_min', 'price_max'] })": {
    key: 'price',
    field: range(number(), { names: ['price_min', 'price_max'] }),
    link: 'price_min=10&amp;price_max=50',
  },
  "sorting(['name', 'price'], { directions: ['*.asc', '*.desc'] })": {
    key: 'sort',
    field: sorting(columns, { directions: ['*.asc', '*.desc'] }),
    link: 'sort=name.desc,price',
  },
  "sorting(['name', 'price'], { names: ['sort', 'order'] })": {
    key: 'sort',
    field: sorting(columns, { names: ['sort', 'order'] }),
    link: 'sort=name&order=desc',
  },
  "list(text(), { name: 'brand[]' })": {
    key: 'brand',
    field: list(text(), { name: 'brand[]' }),
    link: 'brand[]=altra&brand[]=hoka',
  },
  'indexedList(integer())': { key: 'ids', field: indexedList(integer()), link: 'ids[5]=2&ids[0]=1&ids[7]=x' },
  "record(list(text()), { name: 'f.*' })": {
    key: 'f',
    field: record(list(text()), { name: 'f.*' }),
    link: 'f.color=red&f.color=blue&f.size=42',
  },
  "instant({ unit: 's' })": { key: 'since', field: instant({ unit: 's' }), link: 'since=1767225600' },
  "boolean({ texts: ['1', '0'], repeated: 'last' })": {
    key: 'stock',
    field: boolean({ texts: ['1', '0'], repeated: 'last' }),
    link: 'stock=0&stock=1',
  },
  'number({ decimals: 4 })': { key: 'lat', field: number({ decimals: 4 }), link: 'lat=51.5073509' },
  'nullable(integer({ default: 20 }))': { key: 'limit', field: nullable(integer({ default: 20 })), link: 'limit=' },
} satisfies Record<string, Offer>
