// Lets extensions restore after a link from a page to itself, such as the menu's.
import { haveSameValues } from '../names.ts'
import { snapshotOf } from '../rules/snapshot.ts'
import type { State } from '../rules/state.ts'
import { ask, decidedBy } from './additions.ts'
import { add, isOnOnePage } from './arrivals.ts'
import type { Layer } from './define-extension.ts'

/**
 * Limits how many restores may follow each other closely. An app may redirect away from what was restored, which looks
 * like one more link and would loop for ever.
 */
const RUN = { restores: 10, milliseconds: 3000 }

export const withLinksInPlace: Layer = (inner, options) => (before, event, now) => {
  const [state, effects] = inner(before, event, now)
  const { address, value, visit } = state
  const isSeen = event.type === 'address seen' && isOnOnePage(before, event, state)
  if (!visit || !isSeen || !isLink(before, state)) return [state, effects]

  const inRun = visit.restores && now - visit.restores.last < RUN.milliseconds ? visit.restores.count : 0
  if (inRun === RUN.restores) return [state, effects]

  const arrival = { path: address.path, link: value, left: snapshotOf(before) }
  const errors: unknown[] = []
  // Nothing is carried here, but a link from `href` has the kept names in it.
  const isKept = decidedBy(ask(options, ({ carry }) => carry?.(arrival), errors))
  const isCarried = (name: string): boolean => isKept(name) && value.has(name)
  const restored = ask(options, ({ restoreInPlace }) => restoreInPlace?.(arrival, isCarried), errors)
  const restores = restored.length > 0 ? { count: inRun + 1, last: now } : visit.restores
  return add([{ ...state, visit: { ...visit, restores } }, effects], restored, errors, options)
}

/**
 * Whether this step saw someone else's push or replace, other than a jump to a fragment. A link to the same address
 * shows only in that it adds an entry or cancels pending updates.
 */
function isLink(before: State, { address, query, value }: State): boolean {
  if (address.traversed || (before.write && haveSameValues(query, before.write.to))) return false
  const isNewEntry = address.index !== before.address.index && address.fragment === before.address.fragment
  return query !== before.query || value !== before.value || isNewEntry
}
