// The option `back`: a write that undoes the store's own push goes Back, so that it leaves no entry behind.
import type { SearchParams } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { changedNames, haveSameValues } from '../names.ts'
import type { ResolvedOptions } from '../options.ts'
import { optionsOf } from './pending.ts'
import type { Draft, Move, State, Write } from './state.ts'

/** `history.back()` gives no result. If nothing has arrived or begun to load after this long, it counts as refused. */
const BACK_LIMIT = 1500

/** As many as Chromium and Firefox keep. */
const MAX_ENTRIES = 50

const STEPS = { push: 1, replace: 0, back: -1 }

/** How a write of the query `to` moves through the history. */
export function moveOf(state: State, to: SearchParams, { history, back, closes }: ResolvedOptions): Move {
  if (!back) return history
  const { entries, index } = state
  const opened = entries[index]?.opened
  const previous = opened && entries[index - 1]
  if (previous?.path === state.address.path && haveSameValues(previous.query, to)) {
    return state.settings.canGoBack ? 'back' : 'replace'
  }
  // A write that closes the dialog must not leave it behind for Back to reopen, whatever else the write changes.
  const changed = changedNames(state.query, to)
  const removed = changed.filter((name) => !to.has(name))
  const isClosing = closes || (opened?.length && opened.every((name) => removed.includes(name)))
  const onlyRemoves = removed.length === changed.length
  return (isClosing && removed.length > 0) || onlyRemoves ? 'replace' : history
}

/** How long to wait for a write's result. Only Back needs a limit, since a router answers a push or a replace. */
export function limitFor(move: Move): number {
  return move === 'back' ? BACK_LIMIT : Infinity
}

export function isGoingBack({ write }: State): boolean {
  return write?.move === 'back'
}

/** Whether the address that has arrived is the store's Back, and not a link to the same query. */
export function hasGoneBack({ address, query }: State, to: SearchParams): boolean {
  return address.traversed !== false && haveSameValues(query, to)
}

/**
 * Called when the store's Back has timed out. The browser may yet go Back, and a second Back might leave the page, so
 * the store forgets the entries that would let it try again.
 */
export function forgetEntries(state: Draft): void {
  state.entries = {}
}

/** A full history drops its oldest entry for each new one, and the address's `index` of all the others falls by one. */
export function noteDropped(state: Draft): void {
  if (state.address.index !== undefined) state.dropped = state.index - state.address.index
}

/**
 * Notes the entry that has arrived, by the store's `own` write or else by someone else's navigation. In doubt it
 * forgets all entries, since going Back to the wrong one might leave the page.
 */
export function noteEntry(state: Draft, before: Address, oldQuery: SearchParams, own: Write | undefined): void {
  const { address, query, index: oldIndex } = state
  const { path } = address
  const step = own ? STEPS[own.move] : 0
  const seen = address.index === undefined ? oldIndex + step : address.index + state.dropped
  // A router may make a replace of a push.
  const isOwnPush = own?.move === 'push' && (seen > oldIndex || address.entry !== before.entry)
  const index = isOwnPush ? oldIndex + 1 : seen
  const isSameEntry = own ? own.move === 'replace' : isReplace(state, before)
  const isLost = index === oldIndex && !isSameEntry
  // A push drops the entries ahead.
  const end = index > oldIndex && !address.traversed ? index : index + MAX_ENTRIES
  const isKept = (at: number): boolean => !isLost && at > index - MAX_ENTRIES && at < end
  const entries = Object.fromEntries(Object.entries(state.entries).filter(([at]) => isKept(Number(at))))

  entries[index] = { ...entries[index], path, query }
  if (isOwnPush) {
    const opened = optionsOf(own.updates).back ? [...query.keys()].filter((name) => !oldQuery.has(name)) : []
    entries[index - 1] = { ...entries[index - 1], path, query: oldQuery }
    entries[index] = { path, query, opened }
  }
  state.entries = entries
  state.index = index
}

/** A push of the store's that was redirected may leave `entry` as it was. */
function isReplace({ address, write }: State, before: Address): boolean {
  return before.entry !== undefined && before.entry === address.entry && write?.move !== 'push'
}
