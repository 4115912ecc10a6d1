// Follows the router: which navigation is under way, and when one arrives.
import type { Address } from '../adapter.ts'
import { arrive } from './arrivals.ts'
import type { AddressSeen } from './events.ts'
import { PATIENCE } from './holding.ts'
import { hasArrived, hasStarted } from './judge.ts'
import { ABSENT, stageOf, withFlight, type State } from './state.ts'
import { expiring } from './writes.ts'

export function addressSeen(state: State, { address, caused = false }: AddressSeen): State {
  const before = state.address
  const started = hasStarted(before, address)
  const arrived = hasArrived(before, address)

  let next: State = { ...state, address }
  // Routers announce the store's own Back as anyone's.
  if (arrived || (started && state.write.flight?.move !== 'back')) next = overtake(next, started && !caused)
  // A navigation that starts and arrives at once is newer than every update, so none was made during it.
  if (started && !address.phase) next = { ...next, foreign: ABSENT }
  if (arrived) next = arrive(state, next, caused)
  return follow(next, address, started)
}

/** A router may never answer for a write that it has `dropped` for another navigation. */
function overtake(state: State, dropped: boolean): State {
  const { flight } = state.write
  if (!flight) return state
  return withFlight(state, expiring({ ...flight, overtaken: true }, dropped ? state.now + PATIENCE : Infinity))
}

/** A navigation that is refused or fails just ends, and the writes that waited for it go out. */
function follow(state: State, address: Address, started: boolean): State {
  const { foreign, now } = state
  if (!address.phase) return foreign.stage === 'absent' ? state : { ...state, foreign: ABSENT }

  const stage = stageOf(address)
  if (foreign.stage !== 'absent' && !started) {
    // A slow loader that redirects to another site has only now asked for it, so the wait starts again.
    return stage === foreign.stage ? state : { ...state, foreign: { ...foreign, stage, startedAt: now } }
  }
  const id = state.lastId + 1
  return { ...state, lastId: id, foreign: { stage, id, startedAt: now, baseline: state.value } }
}
