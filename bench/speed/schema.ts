import { deepStrictEqual } from 'node:assert'
import { updateUrl } from '@querent/core'
import * as nuqs from 'nuqs/server'
import { flat, nth, shopQueries } from './inputs.ts'
import { measure, touch, type Task } from './measure.ts'
import { printSpeed } from './report.ts'
import { shop, type State } from './shop.ts'

const { read, set } = shop

const parsers = {
  q: nuqs.parseAsString.withDefault(''),
  brand: nuqs.parseAsNativeArrayOf(nuqs.parseAsString),
  size: nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger),
  stock: nuqs.parseAsBoolean.withDefault(false),
  view: nuqs.parseAsStringLiteral(['grid', 'list']).withDefault('grid'),
  page: nuqs.parseAsInteger.withDefault(1),
}
const load = nuqs.createLoader(parsers)
const serialize = nuqs.createSerializer(parsers)

type Writer = (address: string, patch: Pick<State, 'q' | 'page'>) => string

const write: Writer = (address, patch) => updateUrl(address, set(patch))

const addresses: string[] = shopQueries.map((query) => flat(`/shop?${query}`))
const patches = ['rain boots', 'gaiters', 'ultralight tent'].map((q, index) => ({ q, page: 41 + index }))

for (const query of shopQueries) deepStrictEqual({ ...read(query) }, load(query))
for (const [index, address] of addresses.entries()) {
  const pairsAfter = (writer: Writer) => [
    ...new URL(writer(address, nth(patches, index)), 'https://a.example').searchParams,
  ]
  deepStrictEqual(pairsAfter(write), pairsAfter(serialize))
}

function reading(reader: (query: string) => State): Task {
  return (index) => {
    const { q, brand, size, stock, view, page } = reader(nth(shopQueries, index))
    return touch(q) + touch(view) + brand.length + size.length + Number(stock) + page
  }
}

function writing(writer: Writer): Task {
  return (index) => touch(writer(nth(addresses, index), nth(patches, index)))
}

printSpeed('Typed read and write', [
  { work: 'read six fields from a 12-pair query', times: measure({ Querent: reading(read), nuqs: reading(load) }) },
  {
    work: 'write two fields into a 12-pair address',
    times: measure({ Querent: writing(write), nuqs: writing(serialize) }),
  },
])
