// What an address, or two in a row, say about the router's navigations.
import type { Address } from '../adapter.ts'

/** Whether the navigation under way may never be heard of again, as with a link to a download. */
export function isUnsure({ phase, unsure }: Address): boolean {
  return !!unsure && phase !== 'unknown'
}

/** Whether a navigation has arrived, of whatever kind and whoever made it. */
export function hasArrived(before: Address, after: Address): boolean {
  return (['path', 'query', 'fragment', 'entry'] as const).some((part) => after[part] !== before[part])
}

/** Whether someone else's navigation has started. */
export function hasStarted(before: Address, after: Address): boolean {
  return after.started !== before.started || (after.phase !== undefined && after.phase !== before.phase)
}

/** Whether a push, Back or Forward has arrived, and not just at another fragment. */
export function wasPushed(before: Address, after: Address, sameValues: () => boolean): boolean {
  if (after.fragment !== before.fragment && sameValues()) return false
  return after.entry === undefined ? before.phase === 'leaving' && !sameValues() : after.entry !== before.entry
}
