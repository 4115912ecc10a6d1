import { parse, type SearchParams } from '../params/index.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery(query: string): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The error for a query that is too long to write. */
export function lengthError({ length }: string, maxLength: number): RangeError | undefined {
  if (length <= maxLength) return undefined
  return new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
}
