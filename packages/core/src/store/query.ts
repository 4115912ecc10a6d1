import { equals, format, isSearchParams, parse, type SearchParams, type Update } from '../params/index.ts'
import { kindOf } from '../params/text.ts'
import type { Address } from './adapter.ts'
import type { StoreOptions } from './types.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery({ query }: Address): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The result of the updates; `params` itself if it has the same pairs. */
export function applyUpdates(params: SearchParams, updates: Update | readonly Update[]): SearchParams {
  let next = params
  for (const update of [updates].flat()) {
    const result: unknown = typeof update === 'function' ? update(next) : update
    if (result === update || !isSearchParams(result)) {
      throw new TypeError(
        `update: expected a function that returns a SearchParams, as schema.set(patch) is, got ${kindOf(result)}`,
      )
    }
    next = result
  }
  return equals(next, params) ? params : next
}

/** The error for a query that is too long to write, if it is. */
export function lengthError(params: SearchParams, options: StoreOptions): RangeError | undefined {
  const { maxLength = 65_536 } = options
  const { length } = format(params, options)
  return length > maxLength
    ? new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
    : undefined
}
