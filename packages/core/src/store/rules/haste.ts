// Haste changes nothing: the history gets the same entries whether or not the user pauses between two actions. A user
// who types a search and at once opens a product must find the search on Back. So the search is written first, to the
// entry that the user typed it on, in an interim write that loads nothing and does not count as settled.
import type { SearchParams } from '../../params/index.ts'
import { overlay } from '../names.ts'
import { namesOf, optionsOf, type Pending } from './pending.ts'
import { settledOf } from './snapshot.ts'
import type { Draft, State } from './state.ts'

/** How many of the waiting updates must be written before the others, or 0 if they can all be one write. */
export function countAhead({ waiting, nextWrite }: State): number {
  const hasty = waiting.find(({ options }, index) => !options.debounce && waiting[index - 1]?.options.debounce)
  // While the pace delays writes, merge them all. Otherwise the queue could grow without end.
  if (!hasty || hasty.due < nextWrite) return 0
  // Replaces leave the same entry whether they are merged or not.
  const { history, back } = optionsOf(waiting)
  return history === 'push' || back ? waiting.findIndex(({ tick }) => tick === hasty.tick) : 0
}

/** Takes the updates of the next write out of `waiting`. Returns them, and the query that they make. */
export function takeUpdates(state: Draft): readonly [readonly Pending[], SearchParams] {
  const { waiting } = state
  const count = countAhead(state)
  const settled = settledOf(state)
  state.waiting = []
  if (!count) return [waiting, state.value]

  const updates = waiting.slice(0, count)
  // The write that follows scrolls and reruns loaders for both.
  const { scroll, shallow } = optionsOf(waiting)
  state.waiting = waiting
    .slice(count)
    .map((update) => ({ ...update, options: { ...update.options, scroll, shallow }, settled }))
  return [updates, overlay(state.query, updates.at(-1)!.to, namesOf(updates))]
}
