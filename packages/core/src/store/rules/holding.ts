// Writes wait for a navigation, and that navigation's guard or loader may be waiting for them. So no promise waits long.
import { ticketsOf, type Pending } from './pending.ts'
import { pendingIn, settle } from './results.ts'
import { withFlight, withWaiting, type Foreign, type State } from './state.ts'

/** How long writes wait for a navigation that may end in silence. It leaves time to write within a second. */
export const PATIENCE = 800

/** How long a navigation may hold an update before its promise resolves. */
const HOLD_LIMIT = 2000

/** Until when someone else's navigation holds writes back, if it does not end first. */
export function holdsUntil(foreign: Foreign): number {
  if (foreign.stage === 'absent') return -Infinity
  return foreign.stage === 'unsure' ? foreign.startedAt + PATIENCE : Infinity
}

/** The store's own write holds those behind it too, and its guards are the same. */
export function noteHolding(state: State): State {
  const { write, foreign, heldSince, now } = state
  const isHeld = write.stage === 'in flight' || now < holdsUntil(foreign)
  const since = isHeld ? Math.min(heldSince, now) : Infinity
  return since === heldSince ? state : { ...state, heldSince: since }
}

/** When the first update will have been held too long. */
export function nextLimit(state: State): number {
  return Math.min(...holdable(state).map((update) => limitOf(state, update)))
}

/** Tells the updates that have been held too long. They stay in the value, and are written or cancelled as any other. */
export function answerHeld(state: State): State {
  const held = holdable(state).filter((update) => limitOf(state, update) <= state.now)
  if (held.length === 0) return state
  const { waiting, flight } = state.write
  const close = (update: Pending): Pending => (held.includes(update) ? { ...update, tickets: [] } : update)
  const next = flight ? withFlight(state, { ...flight, updates: flight.updates.map(close) }) : state
  return settle(withWaiting(next, waiting.map(close)), ticketsOf(held), { status: 'blocked', held: true })
}

/** A navigation that loads while the store goes Back may be its own, or one that took over. */
function holdable(state: State): readonly Pending[] {
  return state.write.flight?.move === 'back' ? pendingIn(state) : state.write.waiting
}

/** The wait for an update's own debounce does not count. */
function limitOf({ heldSince }: State, { tickets, due }: Pending): number {
  return tickets.length > 0 ? Math.max(heldSince, due) + HOLD_LIMIT : Infinity
}
