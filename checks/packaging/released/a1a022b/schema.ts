import { empty, format, from, parse, type FormatOptions } from '@querent/core'
import * as S from '@querent/core/schema'
import type { StoreOptions, WriteOptions } from '@querent/core/store'
import assert from 'node:assert/strict'

const flag: S.BooleanOptions = { texts: ['1', '0'], blank: false, repeated: 'last' }
const seconds: S.InstantOptions = { unit: 's' }
const cents: S.DecimalOptions = { decimals: 2 }
const ends: S.RangeOptions<number> = { names: ['from', 'to'] }
const ordering: S.SortingOptions<'name'> = { names: ['by', 'order'] }
const suffixed: S.SortingOptions<'name'> = { directions: ['*:asc', '*:desc'], separator: null }
const rounding: S.CustomOptions<number> = { parse: Number, print: (n) => n.toFixed(0), rounds: true }
const writing: S.SchemaOptions<'stock'> = { writes: { stock: { history: 'push' } } }
const readable: StoreOptions & FormatOptions = { readable: '[]' }

// Each option, read into a variable of the program's own.
const repeated: 'first' | 'last' | undefined = flag.repeated
const pairs: (readonly [string, string] | undefined)[] = [flag.texts, ends.names, ordering.names, suffixed.directions]
const blank: boolean | null | undefined = flag.blank
const unit: 's' | 'ms' | undefined = seconds.unit
const decimals: number | undefined = cents.decimals
const between: string | undefined = ends.separator
const separator: string | null | undefined = suffixed.separator
const rounds: boolean | undefined = rounding.rounds
const writes: WriteOptions | undefined = writing.writes?.stock
const kept: boolean | string | undefined = readable.readable
assert.deepEqual(
  [repeated, pairs.length, blank, unit, decimals, between, separator, rounds, writes, kept],
  ['last', 4, false, 's', 2, undefined, null, true, { history: 'push' }, '[]'],
)

const shop = S.defineSchema(
  {
    stock: S.boolean(flag),
    at: S.instant(seconds),
    cost: S.number(cents),
    price: S.range(S.integer(), ends),
    size: S.range(S.integer(), { separator: '_' }),
    sort: S.sorting(['name'], ordering),
    next: S.sorting(['name'], suffixed),
    zoom: S.custom(rounding),
    ids: S.indexedList(S.integer()),
    f: S.record(S.list(S.text()), { name: 'f.*' }),
    owner: S.nullable(S.text({ default: 'me' })),
  },
  writing,
)
const state: S.StateOf<typeof shop> = {
  stock: true,
  at: new Date(60_000),
  cost: 1.25,
  price: { min: 1, max: 2 },
  size: { min: 3, max: 4 },
  sort: [{ by: 'name', direction: 'desc' }],
  next: [{ by: 'name', direction: 'asc' }],
  zoom: 2,
  ids: [7, 8],
  f: { colour: ['red'] },
  owner: 'you',
}
const link =
  'stock=1&at=60&cost=1.25&from=1&to=2&size=3_4&by=name&order=desc&next=name%3Aasc&zoom=2&ids[0]=7&ids[1]=8' +
  '&f.colour=red&owner=you'
assert.equal(format(empty.pipe(shop.set(state)), readable), link)
assert.equal(JSON.stringify(shop.read(link)), JSON.stringify(state))

assert.equal(shop.read('stock=1&stock=0').stock, false)
assert.equal(shop.read(empty.pipe(shop.set({ owner: null }))).owner, null)
assert.equal(String(from({ 'f.colour': 'red' }).pipe(shop.toggle(['f', 'colour'], 'red'))), '')
assert.equal(String(parse('zoom=2&amp;stock=1').pipe(S.repair(shop))), 'zoom=2&stock=1')
