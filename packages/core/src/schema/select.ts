import type { SearchParams } from '../params/index.ts'
import { isSameValue } from './field.ts'
import { own } from './objects.ts'
import type { Slot } from './slot.ts'
import type { Issue, Reading } from './types.ts'

export type UnknownState = Readonly<Record<string, unknown>>

/** Reads every field. Where `previous` has an equal value, it reuses that object. `previous` may be another schema's. */
type Reader = (params: SearchParams, previous?: Reading<UnknownState>, once?: boolean) => Reading<UnknownState>

const NO_ISSUES: readonly Issue[] = /* @__PURE__ */ Object.freeze([])

export function createReader(slots: readonly Slot[]): Reader {
  // Filling a copy of this is faster than building an object, and makes `__proto__` a key like any other.
  const blank: UnknownState = Object.fromEntries(slots.map(({ key }) => [key, null]))

  return (params, previous, once) => {
    const state: Record<string, unknown> = { ...blank }
    let issues = NO_ISSUES
    let sameState = previous !== undefined && Object.keys(previous.state).length === slots.length
    for (const { key, definition, read } of slots) {
      const reading = read(params, once)
      const earlier = previous && own(previous.state, key)
      const unchanged = previous !== undefined && isSameValue(definition, reading.value, earlier)
      sameState &&= unchanged
      state[key] = unchanged ? earlier : reading.value
      if (reading.issues.length > 0) issues = Object.freeze([...issues, ...reading.issues])
    }
    if (!previous) return { state: Object.freeze(state), issues }

    const sameIssues = areSameIssues(issues, previous.issues)
    if (sameState && sameIssues) return previous
    return {
      state: sameState ? previous.state : Object.freeze(state),
      issues: sameIssues ? previous.issues : issues,
    }
  }
}

function areSameIssues(issues: readonly Issue[], others: readonly Issue[]): boolean {
  // Thousands of issues may share one long name, so printing them to compare would take quadratic time.
  return (
    issues.length === others.length &&
    issues.every(
      ({ name, text, message }, at) =>
        name === others[at]!.name && text === others[at]!.text && message === others[at]!.message,
    )
  )
}
