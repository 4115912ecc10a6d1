export type QueryRecord = Record<string, string | string[]>
export type Entry = [name: string, value: string]

/** How many different inputs each workload cycles through. */
const VARIANTS = 256

const BRANDS = ['altra', 'hoka', 'salomon', 'brooks', 'merrell', 'saucony', 'scarpa']
const SEARCHES = ['trail shoes', 'boots', 'waterproof jacket', 'wool socks', 'sandals']
const PHRASES = ['日本語のテキスト検索', 'Größe & Maße für Füße', 'Привет, мир', '😀🎉 50% off!', 'café/crème=brûlée']

export function nth<T>(items: readonly T[], index: number): T {
  return items[index % items.length] as T
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index))
}

function variants<T>(make: (index: number) => T): T[] {
  return times(VARIANTS, make)
}

/** The text in one piece, as it is when it comes from the network. */
export function flat(text: string): string {
  return JSON.parse(JSON.stringify(text))
}

export function toQuery(record: QueryRecord): string {
  const pairs = Object.entries(record).flatMap(([name, values]) => [values].flat().map((value) => [name, value]))
  return flat(new URLSearchParams(pairs).toString())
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

/** Pairs to toggle in turn. Half are in the query at the start and half are not, so its size stays about the same. */
export const shopToggles: Entry[] = [
  ...BRANDS.map((brand): Entry => ['brand', brand]),
  ['size', '36'],
  ['size', '43'],
  ['size', '39'],
]

/** A query of 1,000 pairs, and pairs to toggle in it, of which every other one is there at the start. */
export interface LongQuery {
  readonly query: string
  readonly toggles: readonly Entry[]
}

/** `pairAt` gives the query's pairs for 0 to 999, and others for larger numbers. */
function longQuery(pairAt: (index: number) => Entry): LongQuery {
  return {
    query: flat(new URLSearchParams(times(1000, pairAt)).toString()),
    toggles: variants((index) => pairAt(((index * 37) % 1000) + (index % 2) * 1000)),
  }
}

export const longQueries = {
  'one name': longQuery((index) => ['id', `${1000 + index}`]),
  'one name, values alike': longQuery((index) => ['file', `photo-${1000 + index}.jpg`]),
  'all names different': longQuery((index) => [`k${index}`, `${index}`]),
  'all different, names alike': longQuery((index) => [`item${index}_quantity`, `${index % 9}`]),
  '50 names in runs': longQuery((index) => [`facet${Math.floor(index / 20) % 50}`, `option-${index}`]),
  '50 names interleaved': longQuery((index) => [`facet${index % 50}`, `option-${index}`]),
  escaped: longQuery((index) => ['filter[note]', `${nth(PHRASES, index)} ${index}`]),
} satisfies Record<string, LongQuery>
