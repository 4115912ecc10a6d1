import { nextLimit } from './holding.ts'
import type { State } from './state.ts'
import { sendTime, silenceTime } from './writes.ts'

/** Sets the timer for the first thing that will be due. A timer that is set for earlier stays: it only looks again. */
export function setTimer(state: State): State {
  const { now, timer, settings, unshown, effects } = state
  if (timer <= now) return state
  const due = Math.min(
    // A write waits for the end of the tick, and for a navigation that the router has yet to announce.
    Math.max(sendTime(state), now + settings.lag),
    silenceTime(state),
    nextLimit(state),
    unshown[0]?.deadline ?? Infinity,
  )
  if (due === timer || (timer < due && due < Infinity)) return state
  // It goes first, since another effect may lead to a step that sets it again.
  return { ...state, timer: due, effects: [{ type: 'set timer', delay: Math.max(due - now, 0) }, ...effects] }
}
