import type { SearchParams } from '../params/index.ts'
import { isSame, own } from './same.ts'
import type { Slot } from './slot.ts'
import type { Issue, Reading } from './types.ts'

export type UnknownState = Readonly<Record<string, unknown>>

/** Reads every slot, reusing each part of `previous` whose content is the same. It may come from another schema. */
export function select(
  slots: readonly Slot[],
  params: SearchParams,
  previous?: Reading<UnknownState>,
  once?: boolean,
): Reading<UnknownState> {
  let sameState = previous && Object.keys(previous.state).length === slots.length
  const entries: [string, unknown][] = []
  let issues: readonly Issue[] = []
  for (const { key, definition, read } of slots) {
    const reading = read(params, once)
    const earlier = previous && own(previous.state, key)
    const unchanged = previous && isSame(reading.value, earlier, definition)
    sameState &&= unchanged
    entries.push([key, unchanged ? earlier : reading.value])
    if (reading.issues.length > 0) issues = [...issues, ...reading.issues]
  }
  const sameIssues = isSame(issues as unknown, previous?.issues)
  if (previous && sameState && sameIssues) return previous
  return {
    state: previous && sameState ? previous.state : Object.freeze(Object.fromEntries(entries)),
    issues: previous && sameIssues ? previous.issues : Object.freeze(issues),
  }
}
