import { nextLimit } from './holding.ts'
import type { Draft } from './state.ts'
import { sendTime, silenceTime } from './writes.ts'

/** Sets the timer for the first thing that will be due. An earlier timer is kept, since firing early is harmless. */
export function setTimer(state: Draft): void {
  const { now, timer } = state
  if (timer <= now) return
  const due = Math.min(
    // A write waits for the end of the tick, and for a navigation that the router has yet to announce.
    Math.max(sendTime(state), now + state.settings.lag),
    silenceTime(state),
    nextLimit(state),
    state.awaitingRender[0]?.deadline ?? Infinity,
  )
  if (due === timer || (timer < due && due < Infinity)) return
  state.timer = due
  // Put this effect first. Another effect may cause a step that sets the timer again, and that setting must win.
  state.effects.unshift({ type: 'set timer', delay: Math.max(due - now, 0) })
}
