// Adds the pairs that extensions carry and restore. This happens in the same step as the arrival, so that no listener
// sees the page without them.
import { changedNames, overlay } from '../names.ts'
import { resolveOptions } from '../options.ts'
import type { Effect, Event } from '../rules/events.ts'
import { pendingIn } from '../rules/results.ts'
import { snapshotOf } from '../rules/snapshot.ts'
import type { State } from '../rules/state.ts'
import { step } from '../rules/step.ts'
import { canRun } from '../rules/updates.ts'
import type { StoreOptions } from '../types.ts'
import { ask, decidedBy, withAdditions } from './additions.ts'
import type { Layer } from './define-extension.ts'
import type { Addition } from './types.ts'

type Result = readonly [State, readonly Effect[]]

export const withArrivals: Layer = (inner, options) => (before, event, now) => {
  const [state, effects] = inner(before, event, now)
  const { address, query, value, visit } = state
  if (!canRun(state) || isOnOnePage(before, event, state)) {
    const isTheirs = visit && query !== before.query && !before.write
    return [expecting(isTheirs ? { ...state, visit: { ...visit, linked: query } } : state, before), effects]
  }

  const isFirst = !visit || !canRun(before)
  // Between two pages a router may have no path.
  const left = isFirst ? undefined : before.address.path ? snapshotOf(before) : visit.left
  const removed = visit?.names.filter((name) => !left?.params.has(name)) ?? []
  const arrival = { path: address.path, link: value, left, removed }
  const errors: unknown[] = []
  const isArrival = address.path && (isFirst || !address.traversed)
  const carried = isArrival ? ask(options, ({ carry }) => carry?.(arrival), errors) : []
  const restored = isArrival ? ask(options, ({ restore }) => restore?.(arrival, decidedBy(carried)), errors) : []

  const names = [...new Set([...removed, ...withAdditions(value, [...carried, ...restored]).keys()])]
  return add([{ ...state, visit: { linked: query, left, names } }, effects], [...carried, ...restored], errors, options)
}

/** Whether the store knew its page before this step, and is still on it. */
export function isOnOnePage(before: State, event: Event, after: State): boolean {
  return event.type !== 'opened' && canRun(before) && after.address.path === before.address.path
}

/** Makes one update of the additions, and reports the errors of the hooks that gave none. */
export function add(
  [state, effects]: Result,
  additions: readonly Addition[],
  errors: readonly unknown[],
  store: StoreOptions,
): Result {
  const reported = [...effects, ...errors.map((error): Effect => ({ type: 'report', error }))]
  const value = withAdditions(state.value, additions)
  if (value === state.value) return [expecting(state), reported]

  const shallow = additions.every(({ pairs, shallow = store.shallow }) => pairs.size === 0 || shallow !== false)
  const options = resolveOptions({ shallow }, [], {})
  const [next, more] = step(state, { type: 'updated', value, options, resolvers: [] }, state.now)
  const added = { value, names: changedNames(state.query, value) }
  return [expecting({ ...next, visit: { ...state.visit!, added } }), [...reported, ...more]]
}

/** Additions count as settled until their write is over, or the page would fetch without them first. */
function expecting(state: State, before?: State): State {
  const added = state.visit?.added
  const isPending = added && pendingIn(state).some(({ from, to }) => to === added.value && from !== to)
  if (isPending && state.query === before?.query) return state
  return { ...state, expected: isPending ? overlay(state.query, added.value, added.names) : undefined }
}
