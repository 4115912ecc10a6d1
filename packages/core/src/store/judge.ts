import type { SearchParams } from '../params/index.ts'
import type { Address } from './adapter.ts'
import type { Flight } from './batch.ts'
import { missingNames } from './names.ts'

/** Whether the URL holds what the flight wrote. It goes by values, since a router may respell the text. */
export function holds(url: SearchParams, flight: Flight): boolean {
  return missingNames(url, flight.to, flight.names).length === 0
}

/** Whether the user is leaving, or has left, the place that pending writes were meant for. */
export function hasLeft(before: Address, after: Address, ownPush: boolean): boolean {
  return after.phase === 'leaving' || after.path !== before.path || (after.entry !== before.entry && !ownPush)
}

/** Whether a write that ended without landing was overtaken by someone else's replace, and not refused. */
export function wasOvertaken(flight: Flight, address: Address, url: SearchParams): boolean {
  return url !== flight.from || address.phase === 'busy'
}
