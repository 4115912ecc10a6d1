// The option `back`: a write that undoes the store's own push goes Back, so that it leaves no entry behind.
import type { SearchParams } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { changedNames, haveSameValues } from '../names.ts'
import type { ResolvedOptions } from '../options.ts'
import type { Draft, KnownHistory, Move, State } from './state.ts'

/** Nothing answers for going Back. If it has neither arrived nor begun to load by then, it was refused. */
const BACK_LIMIT = 1500

const STEPS = { push: 1, replace: 0, back: -1 }

/** How a write of the query `to` moves through the history. */
export function moveOf(state: State, to: SearchParams, { history, back }: ResolvedOptions): Move {
  if (!back) return history
  const { entries, index } = state.history
  const previous = entries[index]?.pushed ? entries[index - 1] : undefined
  if (previous?.path === state.address.path && haveSameValues(previous.query, to)) {
    return state.settings.canGoBack ? 'back' : 'replace'
  }
  const onlyRemoves = changedNames(state.query, to).every((name) => !to.has(name))
  return onlyRemoves ? 'replace' : history
}

/** How long to wait for a write of which nothing is heard. A router answers for any other than Back. */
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

/** After a Back of which nothing has come. The browser may yet go Back, and a second step might leave the page. */
export function forgetEntries(state: Draft): void {
  state.history = { ...state.history, entries: {} }
}

/**
 * Notes the entry that has arrived, by the store's `own` move or else by someone else's. In doubt it forgets all
 * entries, since going Back to the wrong one might leave the page.
 */
export function noteEntry(state: Draft, before: Address, oldQuery: SearchParams, own: Move | undefined): void {
  const { address, query, history } = state
  const { path } = address
  const index = address.index ?? history.index + (own ? STEPS[own] : 0)
  const isSameEntry = own ? own === 'replace' : isReplace(state, before)
  const isLost = index === history.index && !isSameEntry
  const known = isLost ? {} : history.entries

  // A router may make a replace of a push. A history that is full drops its first entry, so the index stays.
  const pushed = own === 'push' && (index > history.index || address.entry !== before.entry)
  const isKnown = index <= history.index || address.traversed
  const entries = pushed
    ? {
        ...behind(known, index),
        [index - 1]: { ...known[index - 1], path, query: oldQuery },
        [index]: { path, query, pushed },
      }
    : { ...known, [index]: { ...(isKnown && known[index]), path, query } }
  state.history = { entries, index }
}

/** What a push to `index` leaves of the entries. Chromium and Firefox keep 50. */
function behind(entries: KnownHistory['entries'], index: number): KnownHistory['entries'] {
  return Object.fromEntries(Object.entries(entries).filter(([at]) => Number(at) < index && Number(at) > index - 50))
}

/** A push of the store's that was redirected may leave `entry` as it was. */
function isReplace({ address, write }: State, before: Address): boolean {
  return before.entry !== undefined && before.entry === address.entry && write?.move !== 'push'
}
