// Which updates outlive a navigation. Each case is a row of the table "Other navigations" in docs/store.md.
import { equals } from '../../params/index.ts'
import { haveSameValues, overlay } from '../names.ts'
import { readQuery } from '../query.ts'
import { noteEntry } from './going-back.ts'
import { wasPushed } from './judge.ts'
import { namesOf, type Pending } from './pending.ts'
import { cancel, finish, rebase } from './results.ts'
import type { Flight, State } from './state.ts'

export function arrive(before: State, state: State, caused: boolean): State {
  const { address } = state
  const moved = address.query !== before.address.query
  const read = moved ? { ...state, url: readQuery(address.query) } : state
  const stayed = address.path === before.address.path
  const landed = stayed && moved ? landedIn(read, caused) : undefined
  // Someone else's push may have the same values as a replace of ours.
  const isOwnMove = landed && landed.move !== 'replace'
  const pushed = !isOwnMove && wasPushed(before.address, address, () => haveSameValues(before.url, read.url))
  const next = noteEntry(before, read, pushed ? undefined : landed?.move)

  if (!stayed) return onAnotherPath(next, moved)
  if (pushed) return byPushBackOrForward(next, moved)
  if (landed) return ownWrite(next, landed)
  return moved ? byReplace(next) : atFragmentOrEcho(next)
}

/** The write in flight, if the address holds it. A router may hand back other text, so it is known by its values. */
function landedIn({ url, address, write: { flight } }: State, caused: boolean): Flight | undefined {
  if (!flight) return undefined
  if (flight.move === 'back') return address.traversed !== false && haveSameValues(url, flight.to) ? flight : undefined
  const isHeld = caused || equals(url, flight.to) || overlay(url, flight.to, namesOf(flight.updates)) === url
  return isHeld ? flight : undefined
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
