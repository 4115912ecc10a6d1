import type { Issue, Reading, Schema } from '@querent/core/schema'
import type { Snapshot } from '@querent/core/store'

/** What `useSearchParams` tells beside the state. */
export interface Status {
  /** What is invalid in the URL. Those fields have their defaults. */
  readonly issues: readonly Issue[]
  /** Whether the URL has yet to catch up with an update. Only a component that reads this renders for it. */
  readonly pending: boolean
  /** `false` while the real query is unknown, as on a static page before it has hydrated. */
  readonly ready: boolean
}

export interface Selection extends Reading<unknown> {
  readonly status: Status
}

export type Select = <State>(snapshot: Snapshot, schema: Schema<State> | undefined) => Selection

const NO_ISSUES: readonly Issue[] = /* @__PURE__ */ Object.freeze([])

/** Makes one component's selector. It returns the same selection until the component has reason to render. */
export function createStateSelector(): Select {
  let last: Selection | undefined
  let shown: Snapshot
  let readsPending = false

  return <State>(snapshot: Snapshot, schema: Schema<State> | undefined) => {
    const { params, ready, pending } = snapshot
    const { state = params, issues = NO_ISSUES } = schema?.['~select'](params, last as Reading<State> | undefined) ?? {}
    if (
      state !== last?.state ||
      issues !== last.issues ||
      ready !== shown.ready ||
      (readsPending && pending !== shown.pending)
    ) {
      const status: Status = {
        issues,
        ready,
        get pending() {
          readsPending = true
          return shown.pending
        },
      }
      last = { state, issues, status }
    }
    shown = snapshot
    return last
  }
}
