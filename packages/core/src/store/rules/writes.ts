// When waiting updates are written, and what each ending of a write means.
import { equals, format } from '../../params/index.ts'
import type { Navigation } from '../adapter.ts'
import { lengthError } from '../query.ts'
import type { WriteEnded } from './events.ts'
import { moveOf } from './going-back.ts'
import { holdsUntil } from './holding.ts'
import { MAX_ATTEMPTS, retryDelay, spend } from './pace.ts'
import { dueOf, optionsOf } from './pending.ts'
import { finish } from './results.ts'
import { emit, withFlight, type Flight, type State } from './state.ts'

/** Nothing answers for going Back. If it has neither arrived nor begun to load by then, it was refused. */
const BACK_LIMIT = 1500

/** One write at a time, after its debounce, at the pace, and never into someone else's navigation. */
export function sendTime({ write, foreign, nextWrite, value, url }: State): number {
  if (write.stage === 'idle' || write.stage === 'in flight') return Infinity
  // Updates that undo each other have nothing to wait for.
  if (foreign.stage === 'absent' && equals(value, url)) return -Infinity
  return Math.max(dueOf(write.waiting), nextWrite, holdsUntil(foreign))
}

export function sendIfDue(state: State): State {
  if (sendTime(state) > state.now) return state
  const { write, value, url, settings, now } = state
  const id = state.lastId + 1
  const move = moveOf(state)
  const deadline = move === 'back' ? now + BACK_LIMIT : Infinity
  const flight = { id, updates: write.waiting, to: value, move, overtaken: false, deadline }
  const sent: State = { ...state, lastId: id, write: { ...write, stage: 'in flight', flight, waiting: [] } }
  if (equals(value, url)) return finish(sent, { status: 'unchanged' })

  // Someone else's replace may have made the query longer.
  const query = format(value, settings)
  const error = lengthError(query, settings.maxLength)
  if (error) return finish(sent, { status: 'failed', error })

  const nextWrite = spend(state.nextWrite, settings.callsPerWrite, now)
  return emit(
    { ...sent, nextWrite },
    move === 'back' ? { type: 'go back' } : { type: 'write', id, query, navigation: navigationOf(state, move) },
  )
}

function navigationOf({ write, address, foreign, settings }: State, history: Navigation['history']): Navigation {
  const { scroll = false, shallow = true } = optionsOf(write.waiting)
  const isLate = write.waiting.some(({ notice }) => notice !== address.notice)
  return {
    history,
    scroll,
    shallow,
    ...(isLate && { late: true }),
    ...(foreign.stage === 'unsure' && { baseline: format(foreign.baseline, settings) }),
  }
}

/** A write that lands ends as its address arrives. So one that is still in flight here has not landed as it was sent. */
export function writeEnded(state: State, { id, ending, error }: WriteEnded): State {
  const { flight } = state.write
  if (flight?.id !== id) return state
  switch (ending) {
    // Browsers ignore history calls past their limit, or throw.
    case 'returned':
      return retry(state, flight, error)
    case 'rejected':
      return finish(state, { status: 'failed', error })
    case 'written':
    case 'blocked':
      return finish(state, { status: ending })
    case 'cancelled':
      return flight.overtaken ? retry(state, flight) : finish(state, { status: ending })
    // A router that lags may yet show the write.
    case undefined:
      return endIfSilent(withFlight(state, expiring(flight, state.now + state.settings.lag)))
  }
}

export function expiring(flight: Flight, deadline: number): Flight {
  return { ...flight, deadline: Math.min(flight.deadline, deadline) }
}

/** When the write in flight is taken to have come to nothing. */
export function silenceTime({ write: { flight }, foreign }: State): number {
  if (!flight) return Infinity
  return flight.move === 'back' ? Math.max(flight.deadline, holdsUntil(foreign)) : flight.deadline
}

/** A write of which nothing has come was refused, unless someone else's navigation got in its way. */
export function endIfSilent(state: State): State {
  const { flight } = state.write
  if (!flight || state.now < silenceTime(state)) return state
  // A browser may yet go Back, and a second step might leave the page.
  const next = flight.move === 'back' ? { ...state, entries: {} } : state
  return flight.overtaken ? retry(next, flight) : finish(next, { status: 'blocked' })
}

/** Queues a write again, ahead of whatever waits behind it. */
function retry(state: State, flight: Flight, cause?: unknown): State {
  const attempts = state.write.attempts + 1
  if (attempts === MAX_ATTEMPTS) {
    return finish(state, { status: 'failed', error: cause ?? new Error(`query: ${attempts} writes were ignored`) })
  }
  return {
    ...state,
    write: { stage: 'retried', waiting: [...flight.updates, ...state.write.waiting], attempts },
    nextWrite: Math.max(state.nextWrite, state.now + retryDelay(attempts)),
  }
}
