import type { Effect, Event } from './events.ts'
import { answerHeld, noteHolding } from './holding.ts'
import { addressSeen } from './navigations.ts'
import { cancel, fail } from './results.ts'
import { answerShown } from './showing.ts'
import type { State } from './state.ts'
import { setTimer } from './timer.ts'
import { postpone, runPostponed, updated } from './updates.ts'
import { endIfSilent, sendIfDue, writeEnded } from './writes.ts'

export type Step = typeof step

/** The rules that any event may set off, in order. */
const afterwards = [runPostponed, noteHolding, answerShown, setTimer]

/** All the rules of a store, as one pure function. */
export function step(state: State, event: Event, now: number): readonly [State, readonly Effect[]] {
  const handled = handle({ ...state, now, effects: [] }, event)
  const next = afterwards.reduce((current, rule) => rule(current), handled)
  return [next, next.effects]
}

function handle(state: State, event: Event): State {
  switch (event.type) {
    case 'opened':
      return state
    case 'updated':
      return updated(state, event)
    case 'postponed':
      return postpone(state, event)
    case 'threw':
      return fail(state, event.tickets, event.error)
    case 'address seen':
      return addressSeen(state, event)
    case 'write ended':
      return writeEnded(state, event)
    case 'timer due':
      return answerHeld(noteHolding(sendIfDue(endIfSilent({ ...state, timer: Infinity }))))
    case 'disposed':
      return cancel({ ...state, disposed: true }, [])
  }
}
