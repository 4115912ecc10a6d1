// Writes wait for a navigation, and that navigation's guard or loader may be waiting for them. So no promise waits long.
import { dueOf, ticketsOf, type Pending } from './pending.ts'
import { settle } from './results.ts'
import { withWaiting, type Foreign, type Postponed, type State } from './state.ts'

/** How long writes wait for a navigation that may end in silence. It leaves time to write within a second. */
export const PATIENCE = 800

/** How long a navigation may hold an update before its promise resolves. */
export const HOLD_LIMIT = 2000

/** Until when someone else's navigation holds writes back, if it does not end first. */
export function holdsUntil(foreign: Foreign): number {
  if (foreign.stage === 'absent') return -Infinity
  return foreign.stage === 'unsure' ? foreign.startedAt + PATIENCE : Infinity
}

/** Tells the updates that have been held too long. They stay in the value, and are written or cancelled as any other. */
export function answerHeld(state: State): State {
  const { now, postponed, write } = state
  const limitOf = limitIn(state)
  const held = write.waiting.filter((update) => limitOf(update) <= now)
  const unrun = postponed.filter((update) => limitOfPostponed(update) <= now)
  if (held.length + unrun.length === 0) return state

  const answered = withWaiting(
    { ...state, postponed: postponed.map((update) => (unrun.includes(update) ? closed(update) : update)) },
    write.waiting.map((update) => (held.includes(update) ? { ...update, tickets: undefined } : update)),
  )
  const tickets = [...ticketsOf(held), ...unrun.flatMap(({ ticket }) => ticket ?? [])]
  return settle(answered, tickets, { status: 'blocked', held: true })
}

/** When the next update will have been held too long. */
export function nextLimit(state: State): number {
  const limits = [...state.write.waiting.map(limitIn(state)), ...state.postponed.map(limitOfPostponed)]
  return limits.reduce((first, limit) => Math.min(first, limit), Infinity)
}

/** The store's own write holds those behind it too, and its guards are the same. */
function limitIn({ foreign, write: { flight, waiting } }: State): (update: Pending) => number {
  const due = dueOf(waiting)
  return (update) => {
    if (!update.tickets) return Infinity
    // While it waits for its debounce, it is not held.
    const ready = Math.max(update.madeAt, Math.min(update.due, due))
    const limitFrom = (start: number): number => Math.max(start, ready) + HOLD_LIMIT
    if (flight) return limitFrom(flight.sentAt)
    if (foreign.stage === 'absent') return Infinity
    return limitFrom(foreign.holdsSince) < holdsUntil(foreign) ? limitFrom(foreign.holdsSince) : Infinity
  }
}

function limitOfPostponed({ ticket, madeAt }: Postponed): number {
  return ticket ? madeAt + HOLD_LIMIT : Infinity
}

function closed(update: Postponed): Postponed {
  return { ...update, ticket: undefined }
}
