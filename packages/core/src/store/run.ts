import { check } from '../errors/development.ts'
import { equals, type SearchParams, type Update } from '../params/index.ts'
import { isSearchParams, recorderOf, withRecorder } from '../params/search-params.ts'
import type { Recorder } from '../params/recorder.ts'

interface Result extends Recorder {
  /** The query that was given, if the result has the same pairs. */
  readonly params: SearchParams
}

/** Runs updates, and collects the write options of the keys that they change. */
export function runUpdates(before: SearchParams, updates: Update | readonly Update[]): Result {
  let params = before
  let recorder: Recorder = { run: {}, asked: [] }
  for (const update of ([] as Update[]).concat(updates)) {
    if (typeof update !== 'function') check('notAnUpdate', update)
    params = update(withRecorder(params, recorder))
    if (!isSearchParams(params)) check('notAnUpdate', params)
    const next = recorderOf(params)
    if (next?.run === recorder.run) recorder = next
  }
  const after = withRecorder(params, undefined)
  return { params: equals(after, before) ? before : after, ...recorder }
}
