import { check } from '../params/development.ts'
import { equals, parse, type SearchParams, type Update } from '../params/index.ts'
import { checked, isSearchParams } from '../params/search-params.ts'

/** The query of an address. Whatever the address bar can hold is readable, so no limit applies. */
export function readQuery(query: string): SearchParams {
  return parse(`?${query}`, { maxLength: Infinity })
}

/** The result of the updates; `params` itself if it has the same pairs. */
export function applyUpdates(params: SearchParams, updates: Update | readonly Update[]): SearchParams {
  let next = params
  for (const update of ([] as Update[]).concat(updates)) {
    if (typeof update !== 'function') check('notAnUpdate', update)
    const result = update(next)
    if (!isSearchParams(result)) check('notAnUpdate', result)
    next = checked(result)
  }
  return equals(next, params) ? params : next
}

export function lengthError({ length }: string, maxLength: number): RangeError | false {
  return length > maxLength && new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
}
