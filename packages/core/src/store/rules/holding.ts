// A write waits for a navigation, whose guard or loader may in turn be awaiting that write. To break the deadlock, the
// update's promise resolves as `held` after 2 s.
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

/** Records since when updates have been held. The store's own write holds them too, since it runs the same guards. */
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

/**
 * The updates that can be held: the waiting ones, and during the store's Back those of the write too. The navigation
 * that is loading then may be that Back, or another that has replaced it.
 */
function holdable(state: State): readonly Pending[] {
  return isGoingBack(state) ? pendingIn(state) : state.waiting
}

/** When an update will have been held too long. The wait for its own debounce does not count. */
function limitOf({ heldSince }: State, { resolvers, due }: Pending): number {
  return resolvers.length > 0 ? Math.max(heldSince, due) + HOLD_LIMIT : Infinity
}
