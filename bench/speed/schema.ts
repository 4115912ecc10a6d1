import { deepStrictEqual } from 'node:assert'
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

const { read } = defineSchema({
  q: text({ default: '' }),
  brand: list(text()),
  size: list(integer()),
  stock: boolean({ default: false }),
  view: oneOf(['grid', 'list'], { default: 'grid' }),
  page: integer({ default: 1 }),
})

const load = nuqs.createLoader({
  q: nuqs.parseAsString.withDefault(''),
  brand: nuqs.parseAsNativeArrayOf(nuqs.parseAsString),
  size: nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger),
  stock: nuqs.parseAsBoolean.withDefault(false),
  view: nuqs.parseAsStringLiteral(['grid', 'list']).withDefault('grid'),
  page: nuqs.parseAsInteger.withDefault(1),
})

for (const query of shopQueries) deepStrictEqual({ ...read(query) }, load(query))

function reading(reader: (query: string) => State): Task {
  return (index) => {
    const { q, brand, size, stock, view, page } = reader(nth(shopQueries, index))
    return touch(q) + touch(view) + brand.length + size.length + Number(stock) + page
  }
}

printSpeed('Typed read', [
  { work: 'six fields from a 12-pair query', times: measure({ Querent: reading(read), nuqs: reading(load) }) },
])
