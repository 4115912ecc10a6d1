// Writes wait for a navigation, and that navigation's guard or loader may be waiting for them. So no promise waits long.
import { isUnsure } from './addresses.ts'
import { isGoingBack } from './going-back.ts'
import { resolversOf, type Pending } from './pending.ts'
import { pendingIn, settle } from './results.ts'
import type { Draft, State } from './state.ts'

/** How long writes wait for a navigation that may end in silence. It leaves time to write within a second. */
export const PATIENCE = 800

/** How long a navigation may hold an update before its promise resolves. */
const HOLD_LIMIT = 2000

/** Until when someone else's navigation holds writes back, if it does not end first. */
export function holdsUntil({ otherNavigation, address }: State): number {
  if (!otherNavigation) return -Infinity
  return isUnsure(address) ? otherNavigation.startedAt + PATIENCE : Infinity
}

/** The store's own write also holds the updates behind it, and it goes through the same guards. */
export function noteHolding(state: Draft): void {
  const isHeld = state.write || state.now < holdsUntil(state)
  state.heldSince = isHeld ? Math.min(state.heldSince, state.now) : Infinity
}

/** When the first update will have been held too long. */
export function nextLimit(state: State): number {
  return Math.min(...holdable(state).map((update) => limitOf(state, update)))
}

/** Resolves the updates that have been held too long. They stay in the value, to be written or cancelled as any other. */
export function resolveHeld(state: Draft): void {
  const held = holdable(state).filter((update) => limitOf(state, update) <= state.now)
  if (held.length === 0) return
  const asResolved = (update: Pending): Pending => (held.includes(update) ? { ...update, resolvers: [] } : update)
  state.write &&= { ...state.write, updates: state.write.updates.map(asResolved) }
  state.waiting = state.waiting.map(asResolved)
  settle(state, resolversOf(held), { status: 'blocked', held: true })
}

/** A navigation that loads while the store goes Back may be that Back, or one that took over, so it holds the write too. */
function holdable(state: State): readonly Pending[] {
  return isGoingBack(state) ? pendingIn(state) : state.waiting
}

/** The wait for an update's own debounce does not count. */
function limitOf({ heldSince }: State, { resolvers, due }: Pending): number {
  return resolvers.length > 0 ? Math.max(heldSince, due) + HOLD_LIMIT : Infinity
}
