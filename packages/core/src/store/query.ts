import { printChunk } from '../params/chunk.ts'
import { development } from '../params/development.ts'
import { equals, parse, type SearchParams, type Update } from '../params/index.ts'
import { chunksOf } from '../params/search-params.ts'
import type { Address } from './adapter.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery({ query }: Address): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The result of the updates; `params` itself if it has the same pairs. */
export function applyUpdates(params: SearchParams, updates: Update | readonly Update[]): SearchParams {
  const list = ([] as Update[]).concat(updates)
  const next = list.reduce((next, update) => next.pipe(development?.explain(update) ?? update), params)
  return equals(next, params) ? params : next
}

/** The length of `toString()`, and one. It prints only the chunks that are new. */
export function printedLength(params: SearchParams): number {
  return chunksOf(params).reduce((length, chunk) => length + printChunk(chunk).length + 1, 0)
}

export function lengthError({ length }: string, maxLength: number): RangeError | false {
  return length > maxLength && new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
}
