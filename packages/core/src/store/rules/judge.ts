import type { Address } from '../adapter.ts'

// What two addresses in a row say of the navigation between them.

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
