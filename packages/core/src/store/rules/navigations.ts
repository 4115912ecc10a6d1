// Follows the router: which navigation is under way, and when one arrives.
import { hasArrived, hasStarted, isUnsure } from './addresses.ts'
import { arrive } from './arrivals.ts'
import type { AddressSeen } from './events.ts'
import { isGoingBack, noteDropped } from './going-back.ts'
import { PATIENCE } from './holding.ts'
import type { Draft } from './state.ts'
import { runPostponed } from './updates.ts'
import { waitUntil } from './writes.ts'

export function addressSeen(state: Draft, { address, caused }: AddressSeen): void {
  const before = state.address
  const started = hasStarted(before, address)
  const arrived = hasArrived(before, address)
  state.address = address

  // A router reports our `history.back()` like any other navigation, so do not count it as the user's.
  if (state.write && (arrived || (started && !isGoingBack(state)))) {
    state.write = { ...state.write, overtaken: true }
    // A router may never answer for a write that it has dropped for another navigation.
    if (started && !caused) waitUntil(state, state.now + PATIENCE)
  }
  // A navigation that starts and arrives at once is newer than every update, so none was made during it.
  if (started && !address.phase) state.otherNavigation = undefined
  if (arrived) arrive(state, before, caused)
  noteDropped(state)

  const { otherNavigation, now } = state
  // A navigation that is refused or fails just ends, and the writes that waited for it go out.
  if (!address.phase) state.otherNavigation = undefined
  else if (started) state.otherNavigation = { id: ++state.lastId, startedAt: now, baseline: state.value }
  // The wait for an unsure navigation counts from when it turns so, as when a slow loader redirects to another site.
  else if (otherNavigation && !isUnsure(before)) state.otherNavigation = { ...otherNavigation, startedAt: now }

  if (before.phase === 'unknown') runPostponed(state)
}
