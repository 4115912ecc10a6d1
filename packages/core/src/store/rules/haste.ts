// Haste changes nothing: the history gets the same entries whether or not the user pauses between two actions. A user
// who types a search and at once opens a product must find the search on Back. So the search is written first, to the
// entry that the user typed it on, in an interim write that loads nothing and does not count as settled.
import { equals, type SearchParams } from '../../params/index.ts'
import { overlay } from '../names.ts'
import { combine } from '../options.ts'
import { namesOf, optionsOf, type Pending } from './pending.ts'
import { settledOf } from './snapshot.ts'
import type { Draft, State } from './state.ts'

/** What goes into one write. */
export interface Batch {
  readonly updates: readonly Pending[]
  readonly to: SearchParams
  /** Whether the updates that still wait are written straight after it. */
  readonly isInterim?: boolean
}

/** How many of the waiting updates must be written before the others, or 0 if they can all be one write. */
export function countAhead({ waiting, nextWrite }: State): number {
  const hasty = waiting.find(({ options }, index) => !options.debounce && waiting[index - 1]?.options.debounce)
  // Writes that the pace holds back merge, or they would queue without end.
  if (!hasty || hasty.due < nextWrite) return 0
  // Replaces leave the same entry whether they are merged or not.
  const { history, back } = optionsOf(waiting)
  return history === 'push' || back ? waiting.findIndex(({ tick }) => tick === hasty.tick) : 0
}

/** Takes the updates of the next write out of `waiting`. */
export function takeBatch(state: Draft): Batch {
  const { waiting, value } = state
  const count = countAhead(state)
  const [next, ...later] = waiting.slice(count)
  state.waiting = []
  if (!count || !next) return { updates: waiting, to: value }

  const updates = waiting.slice(0, count)
  const to = overlay(state.query, next.from, namesOf(updates))
  // The next write scrolls and reruns loaders for both.
  const { scroll, shallow } = combine(optionsOf(updates), next.options)
  state.waiting = [{ ...next, options: { ...next.options, scroll, shallow }, settled: settledOf(state) }, ...later]
  return { updates, to, isInterim: !equals(to, value) }
}
