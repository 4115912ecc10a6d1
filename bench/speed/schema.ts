import { deepStrictEqual } from 'node:assert'
import { updateUrl } from '@querent/core'
import { boolean, defineSchema, integer, list, oneOf, text } from '@querent/core/schema'
import * as nuqs from 'nuqs/server'
import { nth, shopQueries } from './inputs.ts'
import { measure, touch, type Task } from './measure.ts'
import { printSpeed } from './report.ts'

interface State {
  readonly q: string
  readonly brand: readonly string[]
  readonly size: readonly number[]
  readonly stock: boolean
  readonly view: string
  readonly page: number
}

const { read, set } = defineSchema({
  q: text({ default: '' }),
  brand: list(text()),
  size: list(integer()),
  stock: boolean({ default: false }),
  view: oneOf(['grid', 'list'], { default: 'grid' }),
  page: integer({ default: 1 }),
})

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

// Flat strings, as ones that came from the network are.
const addresses: string[] = shopQueries.map((query) => JSON.parse(JSON.stringify(`/shop?${query}`)))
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
