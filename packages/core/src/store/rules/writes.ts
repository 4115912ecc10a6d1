// When waiting updates are written, and what each ending of a write means.
import { check } from '../../errors/development.ts'
import { equals, format } from '../../params/index.ts'
import type { Navigation } from '../adapter.ts'
import { lengthError } from '../query.ts'
import type { WriteEnded } from './events.ts'
import { forgetEntries, isGoingBack, limitFor, moveOf } from './going-back.ts'
import { countAhead, takeUpdates } from './haste.ts'
import { holdsUntil } from './holding.ts'
import { MAX_ATTEMPTS, retryDelay, spend } from './pace.ts'
import { dueOf, optionsOf } from './pending.ts'
import { finish, pendingIn } from './results.ts'
import type { Draft, State, Write } from './state.ts'

/** When the next write may start: after the current write, the debounce, the pace and someone else's navigation. */
export function sendTime(state: State): number {
  if (state.write || state.waiting.length === 0) return Infinity
  // Updates that undo each other have nothing to wait for.
  if (!state.otherNavigation && equals(state.value, state.query) && !countAhead(state)) return -Infinity
  return Math.max(dueOf(state.waiting), state.nextWrite, holdsUntil(state))
}

export function sendIfDue(state: Draft): void {
  const { settings, now } = state
  if (sendTime(state) > now) return
  const [updates, to] = takeUpdates(state)
  const id = ++state.lastId
  const move = moveOf(state, to, optionsOf(updates))
  const write = (state.write = { id, updates, to, move, deadline: now + limitFor(move) })
  if (equals(to, state.query)) return finish(state, { status: 'unchanged' })

  // Someone else's replace may have made the query longer.
  const query = format(to, settings)
  const error = lengthError(query, state.address.query, settings.maxLength)
  if (error) return finish(state, { status: 'failed', error })

  state.nextWrite = spend(state.nextWrite, settings.callsPerWrite, now)
  state.effects.push(
    move === 'back' ? { type: 'go back' } : { type: 'write', id, query, navigation: navigationOf(state, write, move) },
  )
}

function navigationOf(
  { address, otherNavigation, settings, value }: State,
  { updates, to }: Write,
  history: Navigation['history'],
): Navigation {
  const { scroll, shallow } = optionsOf(updates)
  return {
    history,
    scroll,
    shallow,
    // The rest of the value is written straight after this; see haste.ts.
    ...(!equals(to, value) && { scroll: false, shallow: true, interim: { shallow } }),
    ...(updates.some(({ notice }) => notice !== address.notice) && { late: true }),
    // If another navigation is still under way here, it is an unsure one that the store has stopped waiting for.
    ...(otherNavigation && { baseline: format(otherNavigation.baseline, settings) }),
  }
}

/**
 * Handles the adapter's answer. A write that lands has already ended in arrivals.ts, so if it is still the current
 * write here, the address does not hold what was sent.
 */
export function writeEnded(state: Draft, { id, ending, error }: WriteEnded): void {
  if (state.write?.id !== id) return
  switch (ending) {
    // Browsers ignore history calls past their limit, or throw.
    case 'returned':
      return retry(state, error)
    case 'rejected':
      return finish(state, { status: 'failed', error })
    case 'written':
    case 'blocked':
      return finish(state, { status: ending })
    case 'cancelled':
      return state.write.overtaken ? retry(state) : finish(state, { status: ending })
    // A router that lags may yet show the write.
    case undefined:
      waitUntil(state, state.now + state.settings.lag)
      return endIfSilent(state)
  }
}

/** Waits for the current write until `deadline` at the latest. */
export function waitUntil(state: Draft, deadline: number): void {
  state.write &&= { ...state.write, deadline: Math.min(state.write.deadline, deadline) }
}

/** When to give up on the current write. For Back, wait while a navigation loads, since that may be the Back itself. */
export function silenceTime(state: State): number {
  const deadline = state.write?.deadline ?? Infinity
  return isGoingBack(state) ? Math.max(deadline, holdsUntil(state)) : deadline
}

/**
 * Ends a write that has timed out. It counts as refused, unless someone else navigated meanwhile: then it is retried.
 */
export function endIfSilent(state: Draft): void {
  if (state.now < silenceTime(state)) return
  if (isGoingBack(state)) forgetEntries(state)
  if (state.write?.overtaken) retry(state)
  else finish(state, { status: 'blocked' })
}

/** Queues the current write again, ahead of whatever waits behind it. */
function retry(state: Draft, cause?: unknown): void {
  const attempts = ++state.attempts
  if (attempts === MAX_ATTEMPTS) {
    const error = new Error(`query: ${attempts} writes were ignored`)
    check('advise', error, "Look for other code that floods the history, or check the adapter's write and read")
    return finish(state, { status: 'failed', error: cause ?? error })
  }
  state.waiting = pendingIn(state)
  state.write = undefined
  state.nextWrite = Math.max(state.nextWrite, state.now + retryDelay(attempts))
}
