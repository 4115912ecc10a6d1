import { check } from '../errors/development.ts'
import { printChunk } from '../params/chunk.ts'
import { parse, type SearchParams } from '../params/index.ts'
import { chunksOf } from '../params/search-params.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery(query: string): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The error for a query that is too long to write. A query that does not grow is allowed, even past the limit. */
export function lengthError({ length }: string, current: string, maxLength: number): RangeError | undefined {
  if (!(length > Math.max(maxLength, current.length))) return undefined
  const error = new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
  check('advise', error, "Write less, or raise the store's maxLength")
  return error
}

/** The length of `toString()` with an `&` after it, without building that text. */
export function lengthOf(params: SearchParams): number {
  let length = 0
  for (const chunk of chunksOf(params)) length += printChunk(chunk).length + 1
  return length
}
