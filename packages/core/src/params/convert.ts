import { pairsOf } from './search-params.ts'
import type { SearchParams } from './types.ts'

/**
 * A new `URLSearchParams` with the same pairs.
 *
 * @example
 * toURLSearchParams(parse('tag=a&tag=b')).getAll('tag') // => ['a', 'b']
 */
export function toURLSearchParams(params: SearchParams): URLSearchParams {
  return new URLSearchParams(pairsOf(params).map(({ name, value }) => [name, value]))
}

/**
 * A record without a prototype: a string for a name with one value, a frozen array for a name with more.
 *
 * @example
 * toRecord(parse('q=x&tag=a&tag=b')) // => { q: 'x', tag: ['a', 'b'] }
 */
export function toRecord(params: SearchParams): Record<string, string | readonly string[]> {
  const record: Record<string, string | string[]> = Object.create(null)
  for (const { name, value } of pairsOf(params)) {
    const earlier = record[name]
    if (Array.isArray(earlier)) earlier.push(value)
    else record[name] = earlier === undefined ? value : [earlier, value]
  }
  for (const values of Object.values(record)) Object.freeze(values)
  return record
}
