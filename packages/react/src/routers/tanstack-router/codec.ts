import { from, parse, toRecord, type ValueRecord } from '@querent/core'

/**
 * The `parseSearch` option of `createRouter`. Text stays text, and a repeated name is an array.
 *
 * @example
 * parseSearch('?v=1.0&tag=a&tag=b') // => { v: '1.0', tag: ['a', 'b'] }
 */
export function parseSearch(search: string): Record<string, string | readonly string[]> {
  return toRecord(parse(search, { maxLength: Infinity }))
}

/**
 * The `stringifySearch` option of `createRouter`. An array is a repeated name; `null` and `undefined` are left out.
 *
 * @throws TypeError for a value that has no text form, such as an object or a `Date`.
 * @example
 * stringifySearch({ v: '1.0', tag: ['a', 'b'], page: 2 }) // => '?v=1.0&tag=a&tag=b&page=2'
 */
export function stringifySearch(search: Record<string, unknown>): string {
  const query = from(search as ValueRecord).toString()
  return query && `?${query}`
}
