import { check } from '../errors/development.ts'
import { equals, type SearchParams, type Update } from '../params/index.ts'
import { isSearchParams, trailOf, withTrail } from '../params/search-params.ts'
import type { Trail } from '../params/trail.ts'

interface Result extends Trail {
  /** The query that was given, if the result has the same pairs. */
  readonly params: SearchParams
}

/** Runs updates, and collects the write options of the keys that they change. */
export function runUpdates(before: SearchParams, updates: Update | readonly Update[]): Result {
  let params = before
  let trail: Trail = { run: {}, asked: [] }
  for (const update of ([] as Update[]).concat(updates)) {
    if (typeof update !== 'function') check('notAnUpdate', update)
    params = update(withTrail(params, trail))
    if (!isSearchParams(params)) check('notAnUpdate', params)
    const next = trailOf(params)
    if (next?.run === trail.run) trail = next
  }
  const after = withTrail(params, undefined)
  return { params: equals(after, before) ? before : after, ...trail }
}
