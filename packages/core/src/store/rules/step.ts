import type { Effect, Event } from './events.ts'
import { noteHolding, resolveHeld } from './holding.ts'
import { addressSeen } from './navigations.ts'
import { resolveRendered } from './rendering.ts'
import { cancel, fail } from './results.ts'
import type { Draft, State } from './state.ts'
import { setTimer } from './timer.ts'
import { postpone, updated } from './updates.ts'
import { endIfSilent, sendIfDue, writeEnded } from './writes.ts'

export type Step = typeof step

/** All the rules of a store, as one pure function. It copies the state once, and the rules assign to the copy. */
export function step(before: State, event: Event, now: number): readonly [State, readonly Effect[]] {
  const state: Draft = { ...before, now, effects: [] }
  handle(state, event)
  // Any event may set off these.
  noteHolding(state)
  resolveRendered(state)
  setTimer(state)
  return [state, state.effects]
}

function handle(state: Draft, event: Event): void {
  switch (event.type) {
    case 'updated':
      return updated(state, event)
    case 'postponed':
      return postpone(state, event)
    case 'threw':
      return fail(state, event.resolvers, event.error)
    case 'address seen':
      return addressSeen(state, event)
    case 'write ended':
      return writeEnded(state, event)
    case 'timer due':
      state.timer = Infinity
      endIfSilent(state)
      sendIfDue(state)
      noteHolding(state)
      return resolveHeld(state)
    case 'disposed':
      state.disposed = true
      return cancel(state, [])
  }
}
