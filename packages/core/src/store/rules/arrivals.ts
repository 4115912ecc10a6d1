// Which updates outlive a navigation. Each case is a row of the table "Other navigations" in docs/store.md.
import { equals } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { changedNames, overlay } from '../names.ts'
import { readQuery } from '../query.ts'
import { wasPushed } from './judge.ts'
import { namesOf } from './pending.ts'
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
  return respell(cancel(state), moved)
}

/** A link that resets the filters wins over older updates, and what was typed while it loaded goes on top. */
function byPushBackOrForward(state: State, moved: boolean): State {
  const { foreign, write } = state
  const newer = write.waiting.filter(({ during }) => during !== undefined && during === foreign.id)
  return respell(cancel(state, newer), moved)
}

function byReplace(state: State): State {
  return rebase(state)
}

function atFragmentOrEcho(state: State): State {
  return state
}

/** The same values may have come in another spelling. */
function respell(state: State, moved: boolean): State {
  return moved ? { ...state, value: overlay(state.url, state.value, namesOf(state.write.waiting)) } : state
}
