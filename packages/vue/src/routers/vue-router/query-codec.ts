import { from, parse } from '@querent/core'
import type { LocationQuery, LocationQueryRaw, LocationQueryValue } from 'vue-router'

const spellings = /* @__PURE__ */ new WeakMap<object, string>()

/**
 * A `parseQuery` for `createRouter` that reads a query, given without its `?`, as `URLSearchParams` does. As in Vue
 * Router's own, a repeated name is an array and a name without `=` is `null`.
 *
 * @example
 * parseQuery('q=100%+a%20b&tag=a&tag=b&flag') // => { q: '100% a b', tag: ['a', 'b'], flag: null }
 */
export function parseQuery(text: string): LocationQuery {
  const lists = new Map<string, LocationQueryValue[]>()
  for (const pair of text.split('&')) {
    for (const [name, value] of parse(`?${pair}`, { maxLength: Infinity })) {
      const values = lists.get(name) ?? []
      values.push(pair.includes('=') ? value : null)
      lists.set(name, values)
    }
  }
  const query = Object.fromEntries([...lists].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]))
  spellings.set(query, text)
  return query
}

/**
 * The `stringifyQuery` that goes with `parseQuery`. An object from `parseQuery` that was not changed gives its text
 * back; any other is spelled as `URLSearchParams` does.
 *
 * @example
 * stringifyQuery({ q: 'a b', page: 2, flag: null }) // => 'q=a+b&page=2&flag'
 * stringifyQuery(parseQuery('t=a%20b&x=1&t=c')) // => 't=a%20b&x=1&t=c'
 */
export function stringifyQuery(query: LocationQueryRaw = {}): string {
  const text = print(query)
  const spelling = spellings.get(query)
  return spelling !== undefined && print(parseQuery(spelling)) === text ? spelling : text
}

function print(query: LocationQueryRaw): string {
  return Object.entries(query)
    .flatMap(([name, values]) =>
      [values].flat().flatMap((value) => (value === undefined ? [] : printPair(name, value))),
    )
    .join('&')
}

function printPair(name: string, value: string | number | null): string {
  const pair = from([[name, value ?? '']]).toString()
  return value === null ? pair.slice(0, -1) : pair
}
