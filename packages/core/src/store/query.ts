import { printChunk } from '../params/chunk.ts'
import { parse, type SearchParams } from '../params/index.ts'
import { chunksOf } from '../params/search-params.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery(query: string): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The error for a query that is too long to write. */
export function lengthError({ length }: string, maxLength: number): RangeError | undefined {
  if (length <= maxLength) return undefined
  return new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
}

/** The length of `toString()` with an `&` after it, without building that text. */
export function lengthOf(params: SearchParams): number {
  let length = 0
  for (const chunk of chunksOf(params)) length += printChunk(chunk).length + 1
  return length
}
