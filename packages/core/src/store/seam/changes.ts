// Tells extensions what the user changes on a page, and lets them answer a link from the page to itself.
import type { SearchParams } from '../../params/index.ts'
import { haveSameValues } from '../names.ts'
import type { Effect } from '../rules/events.ts'
import { snapshotOf } from '../rules/snapshot.ts'
import type { State } from '../rules/state.ts'
import { canRun } from '../rules/updates.ts'
import { ask, decidedBy } from './additions.ts'
import { add, isOnOnePage } from './arrivals.ts'
import { definitionsIn, type Layer } from './define-extension.ts'

/** For each store with a change that is not written yet, the calls that save it if the document goes first. */
const unsaved = /* @__PURE__ */ new Map<object, readonly (() => void)[]>()

function saveAll(): void {
  for (const calls of unsaved.values()) for (const call of calls) call()
}

export const withChanges: Layer = (inner, options) => {
  const store = {}
  // Added before the store subscribes to its adapter, which may cancel the store's updates on this same event.
  globalThis.addEventListener?.('pagehide', saveAll)

  /** The calls that tell the extensions how the page of this state has changed. */
  function saves(state: State, after: SearchParams): (() => void)[] {
    const { path } = state.address
    if (!path || !canRun(state)) return []
    return definitionsIn(options).map((hooks) => () => hooks.save?.(path, settledIn(state), after))
  }

  return (before, event, now) => {
    let [after, effects] = inner(before, event, now)
    const hasStayed = isOnOnePage(before, event, after) && !after.disposed
    if (hasStayed && event.type === 'address seen' && isLinkToSamePage(before, after)) {
      const arrival = { path: after.address.path, link: after.value, left: snapshotOf(before) }
      const errors: unknown[] = []
      // Nothing is carried here, but a link from `href` has the kept names in it.
      const isKept = decidedBy(ask(options, ({ carry }) => carry?.(arrival), errors))
      const isCarried = (name: string): boolean => isKept(name) && arrival.link.has(name)
      const restored = ask(options, ({ restoreInPlace }) => restoreInPlace?.(arrival, isCarried), errors)
      ;[after, effects] = add([after, effects], restored, errors, options)
    }

    const hasLeft = !hasStayed && event.type !== 'opened'
    const calls = hasLeft
      ? saves(before, before.value)
      : isUsersChange(before, after)
        ? saves(before, settledIn(after))
        : []
    calls.push(() => {
      if (after.waiting.length > 0 || after.write) unsaved.set(store, saves(after, after.value))
      else unsaved.delete(store)
    })
    // First, since a write leads to further steps.
    return [after, [...calls.map((call): Effect => ({ type: 'call', call })), ...effects]]
  }
}

function settledIn({ query, expected = query }: State): SearchParams {
  return expected
}

/** A write, a link, Back or Forward. Someone else's replace is the app's doing, as when it tidies a link. */
function isUsersChange(before: State, { query, expected, address }: State): boolean {
  const isNewEntry = address.entry !== before.address.entry
  return query === before.query ? isNewEntry && !!expected : isNewEntry || !!before.write
}

/** Someone else's push or replace, but not a jump to a fragment. To the same address, it shows only by what it does. */
function isLinkToSamePage(before: State, { address, query, value }: State): boolean {
  if (address.traversed || (before.write && haveSameValues(query, before.write.to))) return false
  const isNewEntry = address.index !== before.address.index && address.fragment === before.address.fragment
  return query !== before.query || value !== before.value || isNewEntry
}
