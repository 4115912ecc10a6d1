// What becomes of an update when it is made.
import { format, type SearchParams } from '../../params/index.ts'
import { combine } from '../options.ts'
import { lengthError } from '../query.ts'
import type { Job, Ticket, Updated } from './events.ts'
import { addTicket, changesNothing, dueOf, type Pending } from './pending.ts'
import { fail, settle } from './results.ts'
import { emit, withWaiting, type State } from './state.ts'

/** Updates this close together are kept as one, so that a flood of them takes no more room or time than a few. */
const ONE_GO = 10

/** An update runs once, at once, on the latest value. Only while the query is unknown does it wait. */
export function canRun({ address, disposed }: State): boolean {
  return address.phase !== 'unknown' && !disposed
}

export function postpone(state: State, job: Job, ticket: Ticket): State {
  return { ...state, postponed: [...state.postponed, { job, ticket, madeAt: state.now }] }
}

export function runPostponed(state: State): State {
  const { postponed, disposed } = state
  if (postponed.length === 0 || !(disposed || canRun(state))) return state
  const released: State = { ...state, postponed: [] }
  if (disposed)
    return settle(
      released,
      postponed.flatMap(({ ticket }) => ticket ?? []),
      { status: 'cancelled' },
    )
  return postponed.reduce((next, { job, ticket }) => emit(next, { type: 'run', job, ticket }), released)
}

export function updated(state: State, { value, options, ticket }: Updated): State {
  const { now, foreign, write } = state
  // The update itself may have disposed of the store.
  if (state.disposed) return settle(state, ticket ? [ticket] : [], { status: 'cancelled' })
  const error = tooLong(state, value)
  if (error) return fail(state, ticket ? [ticket] : [], error)

  const update: Pending = {
    from: state.value,
    to: value,
    options,
    madeAt: now,
    due: now + (options.debounce ?? 0),
    during: foreign.id,
    tickets: addTicket(undefined, ticket),
  }
  const last = write.waiting.at(-1)
  const waiting =
    last && isInOneGo(last, update) ? [...write.waiting.slice(0, -1), joined(last, update)] : [...write.waiting, update]
  return withWaiting({ ...state, value }, waiting)
}

function tooLong({ value: current, url, address, settings }: State, value: SearchParams): RangeError | undefined {
  // Formatting is saved for a query that may be too long. The address may spell its pairs longer than `toString`.
  const atMost = value.toString().length + Math.max(0, address.query.length - url.toString().length)
  if (value === current || atMost <= settings.maxLength) return undefined
  return lengthError(format(value, settings), settings.maxLength)
}

/** One that changes nothing stays apart, since it shares the fate of a write in flight. */
function isInOneGo(last: Pending, next: Pending): boolean {
  const isAlike = last.to === next.from && last.during === next.during
  return isAlike && next.madeAt - last.madeAt < ONE_GO && (!changesNothing(last) || changesNothing(next))
}

function joined(last: Pending, next: Pending): Pending {
  return {
    ...last,
    to: next.to,
    options: combine(last.options, next.options),
    due: dueOf([last, next]),
    tickets: addTicket(last.tickets, next.tickets?.last),
  }
}
