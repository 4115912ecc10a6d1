import {
  boolean,
  indexedList,
  instant,
  integer,
  list,
  localDateTime,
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
  "boolean({ absent: ['unknown'] })": { key: 'stock', field: boolean({ absent: ['unknown'] }), link: 'stock=unknown' },
  "list(text({ trim: true }), { separator: ',', repeated: 'last' })": {
    key: 'tags',
    field: list(text({ trim: true }), { separator: ',', repeated: 'last' }),
    link: 'tags=old&tags=a, b',
  },
  'list(integer())': { key: 'id', field: list(integer()), link: 'shop?id=1,2).' },
  'localDateTime()': { key: 'at', field: localDateTime(), link: 'at=2026-03-01T10%253A00?utm_source=mail' },
  'number({ decimals: 4 })': { key: 'lat', field: number({ decimals: 4 }), link: 'lat=51.5073509' },
  'nullable(integer({ default: 20 }))': { key: 'limit', field: nullable(integer({ default: 20 })), link: 'limit=' },
} satisfies Record<string, Offer>
