// How updates get their results, and what that leaves of the value.
import { equals } from '../../params/index.ts'
import { haveSameValues, overlay } from '../names.ts'
import type { WriteResult } from '../types.ts'
import type { Ticket } from './events.ts'
import { changesNothing, namesOf, ticketsOf, type Pending } from './pending.ts'
import { emit, queued, type State } from './state.ts'

/** How long a result waits for the page to show it. */
const SHOW_LIMIT = 1000

export function settle(state: State, tickets: readonly Ticket[], result: WriteResult): State {
  return emit(state, { type: 'settle', tickets, result })
}

export function fail(state: State, tickets: readonly Ticket[], error: unknown): State {
  return settle(emit(state, { type: 'report', error }), tickets, { status: 'failed', error })
}

/** Ends the write in flight. Updates behind it that only repeated it, such as a `flush`, share its fate. */
export function finish(state: State, result: WriteResult): State {
  const { flight, waiting } = state.write
  const firstChange = waiting.findIndex((update) => !changesNothing(update))
  const repeats = firstChange < 0 ? waiting.length : firstChange
  const tickets = ticketsOf([...(flight?.updates ?? []), ...waiting.slice(0, repeats)])
  const next = rebase({ ...state, write: queued(waiting.slice(repeats)) })

  if (result.status === 'failed') return fail(next, tickets, result.error)
  const isShown = result.status === 'written' || result.status === 'blocked'
  if (!isShown) return settle(next, tickets, result)
  return { ...next, unshown: [...next.unshown, { tickets, result, deadline: next.now + SHOW_LIMIT }] }
}

/** Cancels every update, but for the waiting ones that are `spared`. */
export function cancel(state: State, spared: readonly Pending[]): State {
  const cancelled = pendingIn(state).filter((update) => !spared.includes(update))
  const next = rebase({ ...state, write: queued(spared) })
  return cancelled.length > 0 ? settle(next, ticketsOf(cancelled), { status: 'cancelled' }) : next
}

/**
 * Puts the pending updates on top of the address, by name. A value that is as good keeps its identity, so that nothing
 * renders.
 */
export function rebase(state: State): State {
  const { url, value } = state
  const pending = pendingIn(state)
  if (pending.length === 0) return equals(url, value) ? state : { ...state, value: url }
  const next = overlay(url, value, namesOf(pending))
  return haveSameValues(next, value) ? state : { ...state, value: next }
}

export function pendingIn({ write: { flight, waiting } }: State): readonly Pending[] {
  return flight ? [...flight.updates, ...waiting] : waiting
}
