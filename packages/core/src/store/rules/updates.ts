// What becomes of an update when it is made.
import { format, type SearchParams } from '../../params/index.ts'
import { combine } from '../options.ts'
import { lengthError, lengthOf } from '../query.ts'
import type { Postponed, Ran, Ticket, Updated } from './events.ts'
import { changesNothing, dueOf, type Pending } from './pending.ts'
import { fail, settle } from './results.ts'
import { emit, withWaiting, type State } from './state.ts'

/** Once 50 updates wait, up to 100 more within 10 ms are kept as one, so that a flood takes little room and time. */
const FLOOD = 50
const ONE_GO = { updates: 100, milliseconds: 10 }

/** An update runs once, at once, on the latest value. Only while the query is unknown does it wait. */
export function canRun({ address, disposed }: State): boolean {
  return address.phase !== 'unknown' && !disposed
}

export function postpone(state: State, { job, tickets }: Postponed): State {
  if (state.disposed) return settle(state, tickets, { status: 'cancelled' })
  const update = { ...pending(state, { value: state.value, options: {} }, tickets), job }
  return withWaiting(state, [...state.write.waiting, update])
}

export function runPostponed(state: State): State {
  const { waiting } = state.write
  if (!canRun(state) || !waiting.some(({ job }) => job)) return state
  return waiting.reduce(
    (next, { job, tickets }) => (job ? emit(next, { type: 'run', job, tickets }) : next),
    withWaiting(
      state,
      waiting.filter(({ job }) => !job),
    ),
  )
}

export function updated(state: State, event: Updated): State {
  const { value, tickets } = event
  // The update itself may have disposed of the store.
  if (state.disposed) return settle(state, tickets, { status: 'cancelled' })
  const error = tooLong(state, value)
  if (error) return fail(state, tickets, error)

  const update = pending(state, event, tickets)
  const { waiting } = state.write
  const last = waiting.length < FLOOD ? undefined : waiting.at(-1)
  const all = last && isInOneGo(last, update) ? [...waiting.slice(0, -1), joined(last, update)] : [...waiting, update]
  return withWaiting({ ...state, value }, all)
}

function pending(
  { value: from, now, foreign, address }: State,
  { value: to, options }: Ran,
  tickets: readonly Ticket[],
): Pending {
  return {
    from,
    to,
    options,
    madeAt: now,
    due: now + (options.debounce ?? 0),
    during: foreign.id,
    notice: address.notice,
    tickets,
  }
}

function tooLong({ value: current, url, address, settings }: State, value: SearchParams): RangeError | undefined {
  // Formatting is saved for a query that may be too long. The address may spell its pairs longer than `toString`.
  const atMost = lengthOf(value) + Math.max(0, address.query.length - lengthOf(url))
  if (value === current || atMost <= settings.maxLength) return undefined
  return lengthError(format(value, settings), settings.maxLength)
}

/** One that changes nothing stays apart, since it shares the fate of a write in flight. */
function isInOneGo(last: Pending, next: Pending): boolean {
  const follows =
    last.to === next.from &&
    last.during === next.during &&
    last.notice === next.notice &&
    (!changesNothing(last) || changesNothing(next))
  return follows && last.tickets.length < ONE_GO.updates && next.madeAt - last.madeAt < ONE_GO.milliseconds
}

function joined(last: Pending, next: Pending): Pending {
  return {
    ...last,
    to: next.to,
    options: combine(last.options, next.options),
    due: dueOf([last, next]),
    tickets: [...last.tickets, ...next.tickets],
  }
}
