// Which updates outlive a navigation. Each case is a row of the table "Other navigations" in docs/store.md.
import { equals } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { changedNames, overlay } from '../names.ts'
import { readQuery } from '../query.ts'
import { wasPushed } from './judge.ts'
import { namesOf, type Pending } from './pending.ts'
import { cancel, finish, rebase } from './results.ts'
import type { Flight, State } from './state.ts'

/** `state` has the new address, and still the old `url`. */
export function arrive(state: State, before: Address, caused: boolean): State {
  const { address, write } = state
  const moved = address.query !== before.query
  const next = moved ? { ...state, url: readQuery(address.query) } : state
  if (address.path !== before.path) return onAnotherPath(next, moved)

  const landed = moved && write.flight && (caused || isHeldBy(next, write.flight)) ? write.flight : undefined
  // Someone else's push may have the same values as a replace of ours.
  if (landed?.navigation.history === 'push') return ownWrite(next, landed)
  const sameValues = (): boolean => changedNames(state.url, next.url).length === 0
  if (wasPushed(before, address, sameValues)) return byPushBackOrForward(next, moved)
  if (landed) return ownWrite(next, landed)
  return moved ? byReplace(next) : atFragmentOrEcho(next)
}

/** A router may hand back other text than was written, so a write is known by each name's values. */
function isHeldBy({ url }: State, flight: Flight): boolean {
  return equals(url, flight.to) || overlay(url, flight.to, namesOf(flight.updates)) === url
}

function ownWrite(state: State, { to }: Flight): State {
  return finish(equals(state.url, to) ? { ...state, url: to } : state, { status: 'written' })
}

function onAnotherPath(state: State, moved: boolean): State {
  return keepOnly(state, () => false, moved)
}

/** A link that resets the filters wins over older updates, and what was typed while it loaded goes on top. */
function byPushBackOrForward(state: State, moved: boolean): State {
  return keepOnly(state, ({ during }) => during !== undefined && during === state.foreign.id, moved)
}

function byReplace(state: State): State {
  return rebase(state)
}

function atFragmentOrEcho(state: State): State {
  return state
}

/** Cancels all other updates. One that is postponed has yet to run, so it is for whatever page comes. */
function keepOnly(state: State, isKept: (update: Pending) => boolean, moved: boolean): State {
  const kept = state.write.waiting.filter((update) => update.job || isKept(update))
  const next = cancel(state, kept)
  // The same values may have come in another spelling.
  return moved ? { ...next, value: overlay(next.url, next.value, namesOf(kept)) } : next
}
