import { lengthAtMost } from '../params/format.ts'
import { equals, format, parse, type SearchParams, type Update } from '../params/index.ts'
import type { Address } from './adapter.ts'
import { development } from './development.ts'
import type { StoreOptions } from './types.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery({ query }: Address): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The result of the updates; `params` itself if it has the same pairs. */
export function applyUpdates(params: SearchParams, updates: Update | readonly Update[]): SearchParams {
  let next = params
  for (const update of Array.isArray(updates) ? updates : [updates]) next = next.pipe(development?.(update) ?? update)
  return equals(next, params) ? params : next
}

/** The error for a query that is too long to write, if it is. Without its `text`, it is printed only if it may be. */
export function lengthError(params: SearchParams, options: StoreOptions, text?: string): RangeError | false {
  const { maxLength = 65_536 } = options
  const { length } = text ?? (lengthAtMost(params) > maxLength ? format(params, options) : '')
  return length > maxLength && new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
}
