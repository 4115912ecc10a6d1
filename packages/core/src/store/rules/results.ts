// How updates get their results, and what that leaves of the value.
import { equals, type SearchParams } from '../../params/index.ts'
import { haveSameValues, overlay } from '../names.ts'
import type { WriteResult } from '../types.ts'
import type { Resolver } from './events.ts'
import { changesNothing, namesOf, resolversOf, type Pending } from './pending.ts'
import type { Draft, State } from './state.ts'

/** How long a result waits for the router to render the page. */
const RENDER_LIMIT = 1000

export function settle(state: Draft, resolvers: readonly Resolver[], result: WriteResult): void {
  state.effects.push({ type: 'settle', resolvers, result })
}

export function fail(state: Draft, resolvers: readonly Resolver[], error: unknown): void {
  state.effects.push({ type: 'report', error })
  settle(state, resolvers, { status: 'failed', error })
}

/** Ends the current write. Updates behind it that only repeated it, such as a `flush`, get the same result. */
export function finish(state: Draft, result: WriteResult): void {
  const firstChange = state.waiting.findIndex((update) => !changesNothing(update))
  const resolvers = resolversOf(removeAllBut(state, firstChange < 0 ? [] : state.waiting.slice(firstChange)))

  if (result.status === 'failed') fail(state, resolvers, result.error)
  else if (result.status === 'written' || result.status === 'blocked') {
    state.awaitingRender = [...state.awaitingRender, { resolvers, result, deadline: state.now + RENDER_LIMIT }]
  } else settle(state, resolvers, result)
}

/** Cancels every update, but for the waiting ones that are `kept`. */
export function cancel(state: Draft, kept: readonly Pending[]): void {
  const cancelled = removeAllBut(state, kept)
  if (cancelled.length > 0) settle(state, resolversOf(cancelled), { status: 'cancelled' })
}

/** Forgets the current write, and the waiting updates that are not `kept`. Returns the updates that it removed. */
function removeAllBut(state: Draft, kept: readonly Pending[]): Pending[] {
  const removed = pendingIn(state).filter((update) => !kept.includes(update))
  state.write = undefined
  state.waiting = kept
  state.attempts = 0
  // Keep the old object if the new value is equivalent, so that nothing renders.
  const value = withPending(state)
  const isAsGood = kept.length > 0 ? haveSameValues : equals
  if (!isAsGood(value, state.value)) state.value = value
  return removed
}

/** The address's query with the pending updates on top, by name. */
export function withPending(state: State): SearchParams {
  return overlay(state.query, state.value, namesOf(pendingIn(state)))
}

/** Every update that the address does not hold yet, oldest first. */
export function pendingIn({ write, waiting }: State): readonly Pending[] {
  return write ? [...write.updates, ...waiting] : waiting
}
