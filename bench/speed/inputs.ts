export type QueryRecord = Record<string, string | string[]>

/** How many different inputs each workload cycles through. */
const VARIANTS = 256

const BRANDS = ['altra', 'hoka', 'salomon', 'brooks', 'merrell', 'saucony', 'scarpa']
const SEARCHES = ['trail shoes', 'boots', 'waterproof jacket', 'wool socks', 'sandals']
const PHRASES = ['日本語のテキスト検索', 'Größe & Maße für Füße', 'Привет, мир', '😀🎉 50% off!', 'café/crème=brûlée']

export function nth<T>(items: readonly T[], index: number): T {
  return items[index % items.length] as T
}

function variants<T>(make: (index: number) => T): T[] {
  return Array.from({ length: VARIANTS }, (_, index) => make(index))
}

/** A flat string, as one that came from the network is. */
export function toQuery(record: QueryRecord): string {
  const pairs = Object.entries(record).flatMap(([name, values]) => [values].flat().map((value) => [name, value]))
  return JSON.parse(JSON.stringify(new URLSearchParams(pairs).toString()))
}

/** Twelve pairs each. */
export const shopRecords: QueryRecord[] = variants((index) => ({
  q: nth(SEARCHES, index),
  brand: [nth(BRANDS, index), nth(BRANDS, index + 2), nth(BRANDS, index + 3)],
  size: [`${36 + (index % 7)}`, `${43 + (index % 4)}`],
  price: `${index}..${index + 120}`,
  stock: index % 2 ? 'true' : 'false',
  sort: nth(['-price,rating', 'rating', 'price'], index),
  page: `${1 + (index % 40)}`,
  view: nth(['grid', 'list'], index),
  utm_source: `newsletter-${index}`,
}))

export const shopQueries: string[] = shopRecords.map(toQuery)

/** Twelve pairs each, of which most have an escape or two, as addresses and dates do. */
export const mixedRecords: QueryRecord[] = variants((index) => ({
  q: `${nth(SEARCHES, index)} & more`,
  'filter[city]': [nth(['Zürich', 'São Paulo', 'Kraków'], index), 'New York', 'Oslo'],
  from: `2026-01-${10 + (index % 18)}T10:30:00Z`,
  email: `user${index}@example.com`,
  next: `/shop/${nth(BRANDS, index)}?page=${index}`,
  fields: 'id,name,price',
  off: `${index % 90}%`,
  note: nth(PHRASES, index),
  page: `${1 + (index % 40)}`,
  view: nth(['grid', 'list'], index),
}))

/** Twelve pairs each, with no escape. */
export const plainRecords: QueryRecord[] = shopRecords.map((record) => ({ ...record, q: 'boots', sort: 'price' }))

/** Eight pairs each, nearly all escapes. */
export const escapedQueries: string[] = variants((index) =>
  toQuery(
    Object.fromEntries(
      ['q', 'title', 'città', 'note', 'название', 'tag', 'next', '名前'].map((name, at) => [
        name,
        `${nth(PHRASES, index + at)} ${index}`,
      ]),
    ),
  ),
)

/** 1,000 pairs: 50 names with 20 values each. */
export const longRecord: QueryRecord = Object.fromEntries(
  Array.from({ length: 50 }, (_, name) => [
    `facet${name}`,
    Array.from({ length: 20 }, (_, value) => `option-${name}-${value}`),
  ]),
)

/** 1,000 short values of one name, as a selection of rows is. */
export const idRecord: QueryRecord = { id: Array.from({ length: 1000 }, (_, index) => `${1000 + index}`) }

/** Pairs to toggle in turn. Half are in the query at the start and half are not, so its size stays about the same. */
export const shopToggles: (readonly [string, string])[] = [
  ...BRANDS.map((brand) => ['brand', brand] as const),
  ['size', '36'],
  ['size', '43'],
  ['size', '39'],
]

export const longToggles: (readonly [string, string])[] = variants((index) => {
  const name = (index * 7) % 50
  return [`facet${name}`, `option-${name}-${index % 2 ? index : Math.floor(index / 50)}`]
})

export const idToggles: (readonly [string, string])[] = variants((index) => [
  'id',
  `${(index % 2 ? 3000 : 1000) + ((index * 37) % 1000)}`,
])
