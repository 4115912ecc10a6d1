// Which updates outlive a navigation. Each case is a row of the table "Other navigations" in docs/store.md.
import { equals } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { haveSameValues, overlay } from '../names.ts'
import { readQuery } from '../query.ts'
import { wasPushed } from './addresses.ts'
import { hasGoneBack, noteEntry } from './going-back.ts'
import { namesOf, type Pending } from './pending.ts'
import { cancel, finish, withPending } from './results.ts'
import type { Draft, State, Write } from './state.ts'

export function arrive(state: Draft, before: Address, caused: boolean | undefined): void {
  const { address, write, query: oldQuery } = state
  const moved = address.query !== before.query
  if (moved) state.query = readQuery(address.query)
  const stayed = address.path === before.path
  const landed = write && stayed && moved && hasLanded(state, write, caused) ? write : undefined
  // Someone else's push may have the same values as a replace of ours.
  const isOwnMove = landed && landed.move !== 'replace'
  const pushed = !isOwnMove && wasPushed(before, address, () => haveSameValues(oldQuery, state.query))
  noteEntry(state, before, oldQuery, pushed ? undefined : landed)

  // Two kinds of update outlive a push or a change of page. A postponed one has not run yet, so it applies to whatever
  // page comes. On the same page, one that was made while the link loaded is newer than the link. Older updates are
  // cancelled, so that a link that resets the filters wins over them.
  const isKept = ({ run, during }: Pending): unknown =>
    run || (stayed && during !== undefined && during === state.otherNavigation?.id)
  if (!stayed || pushed) cancel(state, state.waiting.filter(isKept))
  else if (landed) return byOwnWrite(state, landed)
  // After someone else's push or replace, the remaining updates go on top of the new query, which keeps its spelling.
  // Another fragment, or an echo of the store's write, changes nothing.
  if (moved) state.value = withPending(state)
}

/** Whether the address holds the write. A router may hand back other text, so it is known by its values. */
function hasLanded(state: State, { move, to, updates }: Write, caused: boolean | undefined): boolean {
  if (move === 'back') return hasGoneBack(state, to)
  return caused || equals(state.query, to) || overlay(state.query, to, namesOf(updates)) === state.query
}

function byOwnWrite(state: Draft, { to }: Write): void {
  if (equals(state.query, to)) state.query = to
  finish(state, { status: 'written' })
}
