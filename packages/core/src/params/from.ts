import { check } from '../errors/development.ts'
import { kindOf } from '../errors/kind-of.ts'
import { createPair, type Pair } from './pair.ts'
import { parse } from './parse.ts'
import { fromPairs, isSearchParams } from './search-params.ts'
import { toName, toText } from './text.ts'
import type { SearchParams, SearchParamsInit, ValueFields, ValueRecord } from './types.ts'

/**
 * Makes a query from text, pairs, `URLSearchParams`, `FormData`, a `Map` or a record. In a record an array is a
 * repeated name, and `null` and `undefined` are skipped.
 *
 * @throws TypeError for a value that has no text form, such as an object, a `Date` or a `File`.
 * @example
 * from({ tag: ['a', 'b'], page: 2, q: null }).toString() // => 'tag=a&tag=b&page=2'
 * from([['a', 1], ['b', true]]).toString() // => 'a=1&b=true'
 */
export function from<Fields extends ValueFields<Fields> = never>(init: SearchParamsInit | Fields): SearchParams {
  if (typeof init === 'string') return parse(init)
  if (isSearchParams(init)) return init
  if (isRecord(init)) return fromPairs(recordPairs(init))
  if (isIterable(init)) return fromPairs(Array.from<unknown, Pair>(init, entryPair))
  throw new TypeError(`query: expected text, pairs or a record, got ${kindOf(init)}`)
}

/** A `URL`, `Date` or `Promise` has no own keys, so it would pass for an empty record if its kind were not checked. */
export function isRecord(init: unknown): init is ValueRecord {
  return kindOf(init) === 'Object' && !isIterable(init)
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

function recordPairs(record: ValueRecord): Pair[] {
  const pairs: Pair[] = []
  // The engine reads a record fastest with exactly this loop and this test.
  for (const key in record) {
    if (!Object.prototype.hasOwnProperty.call(record, key)) continue
    const name = toName(key)
    const value = record[key]
    if (Array.isArray(value)) {
      // Next.js parses `constructor=1` into an ordinary object, which gives `[Object, '1']`.
      const items = typeof value[0] === 'function' && key in {} ? value.slice(1) : value
      for (const item of items) if (item != null) pairs.push(createPair(name, toText(item, name)))
    } else if (value != null) {
      pairs.push(createPair(name, toText(value, name)))
    }
  }
  return pairs
}

function entryPair(entry: unknown, index: number): Pair {
  const items = isIterable(entry) ? [...entry] : undefined
  if (items?.length !== 2) {
    check('notAPair', entry, items, index)
    throw new TypeError('pair: expected [name, value]')
  }
  const name = toName(items[0])
  return createPair(name, toText(items[1], name))
}
