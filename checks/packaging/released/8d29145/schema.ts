import { empty, parse } from '@querent/core'
import * as S from '@querent/core/schema'
import assert from 'node:assert/strict'
import * as z from 'zod'

const shop = S.defineSchema(
  {
    q: S.text({ default: '', aliases: ['search'], validate: z.string().max(20) }),
    stock: S.boolean(),
    day: S.date(),
    at: S.instant(),
    weight: S.number({ min: 0, max: 9 }),
    view: S.oneOf(['grid', 'list'], { default: 'grid', keepDefault: true }),
    brand: S.list(S.text()),
    ids: S.list(S.integer(), { separator: ',' }),
    price: S.range(S.number()),
    sort: S.sorting(['name', 'price']),
    point: S.json(z.object({ x: z.number() })),
    code: S.custom({ parse: (text) => BigInt(text), print: (code: bigint) => String(code), expected: 'a code' }),
    page: S.integer({ name: 'p', min: 1, default: 1 }),
  },
  { resets: { page: ['q', 'brand'] } },
)

interface Shop {
  readonly q: string
  readonly stock: boolean | null
  readonly day: string | null
  readonly at: Date | null
  readonly weight: number | null
  readonly view: 'grid' | 'list'
  readonly brand: readonly string[]
  readonly ids: readonly number[]
  readonly price: S.Range<number> | null
  readonly sort: readonly S.Sort<'name' | 'price'>[]
  readonly point: { x: number } | null
  readonly code: bigint | null
  readonly page: number
}

const state: S.StateOf<typeof shop> = {
  q: 'a b',
  stock: true,
  day: '2026-02-28',
  at: new Date('2026-02-28T09:30:00Z'),
  weight: 1.5,
  view: 'grid',
  brand: ['a', 'b'],
  ids: [1, 2],
  price: { min: 5, max: null },
  sort: [{ by: 'price', direction: 'desc' }],
  point: { x: 1 },
  code: 7n,
  page: 2,
}
const link =
  'q=a+b&stock=true&day=2026-02-28&at=2026-02-28T09%3A30%3A00.000Z&weight=1.5&view=grid&brand=a&brand=b&ids=1%2C2' +
  '&price=5..&sort=-price&point=%7B%22x%22%3A1%7D&code=7&p=2'
const read: Shop = shop.read(link)
assert.deepEqual(read, state)
assert.equal(String(empty.pipe(shop.set(state))), link)

const inputs: S.SchemaInput[] = ['search=a', { search: 'a' }, new URL('http://app.test/?search=a'), parse('search=a')]
assert.deepEqual(
  inputs.map(shop.read).map(({ q }) => q),
  ['a', 'a', 'a', 'a'],
)
const issues: readonly S.Issue[] = shop.issues('p=0')
assert.deepEqual(
  issues.map(({ key, name, text }) => [key, name, text]),
  [['page', 'p', '0']],
)
assert.ok('value' in (await shop['~standard'].validate('p=2')))

const patch: S.Patch<Shop> = { q: null, weight: '', day: undefined }
const changed = parse('q=a&p=3&view=list&ref=mail').pipe(
  shop.set(patch),
  shop.toggle('brand', 'a', true),
  shop.cycleSort('sort', 'name', { multi: true }),
  shop.set(({ page }) => ({ page: page + 1 })),
)
assert.equal(String(changed), 'view=list&ref=mail&brand=a&sort=name&p=2')
assert.equal(String(shop.canonical(changed.pipe(shop.reset('sort', 'page')))), 'view=list&brand=a')
