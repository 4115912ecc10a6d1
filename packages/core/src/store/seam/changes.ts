// Tells extensions what the user changes on a page: once it is written, or else as the user leaves.
import type { SearchParams } from '../../params/index.ts'
import type { Effect, Event } from '../rules/events.ts'
import { pendingIn } from '../rules/results.ts'
import type { State } from '../rules/state.ts'
import { canRun } from '../rules/updates.ts'
import { isOnOnePage } from './arrivals.ts'
import { definitionsIn, type Layer } from './define-extension.ts'

type Call = () => void

/** For each store with updates that are not written yet, the calls that save them if the document goes first. */
const unsaved = /* @__PURE__ */ new Map<object, readonly Call[]>()

function saveAll(): void {
  for (const calls of unsaved.values()) for (const call of calls) call()
}

export const withChanges: Layer = (inner, options) => {
  const store = {}
  // Added before the store subscribes to its adapter, which may cancel the store's updates on this same event.
  globalThis.addEventListener?.('pagehide', saveAll)

  /** The calls that tell each extension that the page in this state has changed to `query`. */
  function saves(state: State, query: SearchParams | undefined): Call[] {
    const { path } = state.address
    if (!query || !path || !canRun(state)) return []
    return definitionsIn(options).map((hooks) => () => hooks.save?.(path, writtenIn(state), query))
  }

  function noteUnsaved(state: State): void {
    if (pendingIn(state).length > 0) unsaved.set(store, saves(state, state.value))
    else unsaved.delete(store)
  }

  return (before, event, now) => {
    const [after, effects] = inner(before, event, now)
    const calls = [...saves(before, changedTo(before, event, after)), () => noteUnsaved(after)]
    // Save before the other effects, since a write causes further steps, whose saves must come after these.
    return [after, [...calls.map((call): Effect => ({ type: 'call', call })), ...effects]]
  }
}

/** The address's query. What extensions have added is not the user's change, so it counts as there already. */
function writtenIn({ query, expected = query }: State): SearchParams {
  return expected
}

/** The query that the user has given the page in this step, or has left it with. */
function changedTo(before: State, event: Event, after: State): SearchParams | undefined {
  if (event.type === 'opened') return undefined
  if (after.disposed || !isOnOnePage(before, event, after)) return before.value

  // A write, a link, Back or Forward. Someone else's replace is the app's doing, as when it tidies a link.
  const isNewEntry = after.address.entry !== before.address.entry
  const isUsers = after.query === before.query ? isNewEntry && after.expected : isNewEntry || before.write
  return isUsers ? writtenIn(after) : undefined
}
