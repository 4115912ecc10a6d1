// What `keep` and `remember` share: adding pairs to a page's query as the user arrives.
import type { SearchParams } from '../params/index.ts'
import { copyPair } from '../params/pair.ts'
import { fromPairs, pairsOf } from '../params/search-params.ts'
import type { WriteOptions } from '../params/trail.ts'
import { changedNames, overlay } from '../store/names.ts'
import { resolveOptions } from '../store/options.ts'
import type { Pending } from '../store/rules/pending.ts'
import { pendingIn } from '../store/rules/results.ts'
import type { State } from '../store/rules/state.ts'
import type { Step } from '../store/rules/step.ts'
import { canRun } from '../store/rules/updates.ts'

/** A first load, or a push or replace from another path. */
export interface Arrival {
  readonly path: string
  readonly params: SearchParams
  /** The live query of the page that was left. A first load has none. */
  readonly left: SearchParams | undefined
}

export interface Addition {
  readonly pairs: SearchParams
  readonly shallow: WriteOptions['shallow']
}

/** The rules pass on what they do not know, so these notes stay with a state and with an update. */
export interface Noted extends State {
  /** The last page's value, while the router is between two pages. */
  readonly lastPage?: SearchParams | undefined
  /** The query as someone else last left it, and so as a server saw it. */
  readonly linked?: SearchParams | undefined
}

interface NotedUpdate extends Pending {
  /** The value with the additions, and their names. */
  readonly added?: { readonly value: SearchParams; readonly names: readonly string[] }
}

/** Makes an update of what `add` gives on each arrival, in the same step, so that nothing ever sees the page without. */
export function adding(step: Step, add: (arrival: Arrival) => Addition | undefined): Step {
  return (before: Noted, event, now) => {
    const [state, effects] = step(before, event, now)
    const { address, query: url, value } = state
    const isFirst = event.type === 'opened' || !canRun(before)
    if (!canRun(state) || (!isFirst && address.path === before.address.path)) {
      const isTheirs = url !== before.query && !before.write
      return [expecting(isTheirs ? { ...state, linked: url } : state, before), effects]
    }

    const lastPage = before.address.path ? before.value : before.lastPage
    const left = isFirst ? undefined : lastPage
    const arrived: Noted = { ...state, lastPage: left, linked: url }
    const isNew = address.path && (isFirst || !address.traversed)
    const addition = isNew ? add({ path: address.path, params: value, left }) : undefined
    if (!addition?.pairs.size) return [expecting(arrived), effects]

    const sum = concat(value, addition.pairs)
    const added = { value: sum, names: changedNames(url, sum) }
    const options = resolveOptions({ shallow: addition.shallow }, [], {})
    const [next, more] = step(arrived, { type: 'updated', value: sum, options, resolvers: [] }, now)
    const waiting = next.waiting.map((update) => (update.to === sum ? { ...update, added } : update))
    return [expecting({ ...next, waiting }), [...effects, ...more]]
  }
}

/** Additions count as settled from the start, or the page would fetch without them first. */
function expecting(state: Noted, before?: State): State {
  const { query: url } = state
  const updates: readonly NotedUpdate[] = pendingIn(state)
  const added = updates.findLast((update) => update.added)?.added
  if (added && url === before?.query) return state
  return { ...state, expected: added && overlay(url, added.value, added.names) }
}

/** It shares no chunks, as `filter` and `Monoid.concat` would: that adds 150 B to an extension, for one call a page. */
export function concat(first: SearchParams, second: SearchParams): SearchParams {
  return fromPairs([...pairsOf(first), ...pairsOf(second)].map(copyPair))
}
