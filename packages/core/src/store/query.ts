import { equals, format, parse, type SearchParams, type Update } from '../params/index.ts'
import { kindOf } from '../params/text.ts'
import type { Address } from './adapter.ts'
import type { StoreOptions } from './types.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery({ query }: Address): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The result of the updates; `params` itself if it has the same pairs. */
export function applyUpdates(params: SearchParams, updates: Update | readonly Update[]): SearchParams {
  const list = [updates].flat()
  for (const update of list) {
    if (typeof update !== 'function') throw new TypeError(`update: expected a function, got ${kindOf(update)}`)
  }
  const next = params.pipe(...list)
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
