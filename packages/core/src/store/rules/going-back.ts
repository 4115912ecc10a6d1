// The option `back`: a write that undoes the store's own push goes Back, so that it leaves no entry behind.
import { changedNames, haveSameValues } from '../names.ts'
import { optionsOf } from './pending.ts'
import type { Move, State } from './state.ts'

/** How the waiting updates move through the history. */
export function moveOf({ write, entries, index, address, url, value, settings }: State): Move {
  const { history = 'replace', back } = optionsOf(write.waiting)
  if (!back) return history

  const previous = entries[index]?.pushed ? entries[index - 1] : undefined
  if (previous?.path === address.path && haveSameValues(previous.url, value)) {
    return settings.canGoBack ? 'back' : 'replace'
  }
  const onlyRemoves = changedNames(url, value).every((name) => !value.has(name))
  return onlyRemoves ? 'replace' : history
}

/**
 * Notes the entry that has arrived, by the store's `own` move or else by someone else's. In doubt it forgets all
 * entries, since going Back to the wrong one might leave the page.
 */
export function noteEntry(before: State, after: State, own: Move | undefined): State {
  const { address, url } = after
  const index = address.index ?? before.index + (own ? STEPS[own] : 0)
  const isSameEntry = own ? own === 'replace' : isReplace(before, after)
  const isLost = index === before.index && !isSameEntry
  const known = isLost ? {} : before.entries

  // A router may make a replace of a push. A history that is full drops its first entry, so the index stays.
  const pushed = own === 'push' && (index > before.index || address.entry !== before.address.entry)
  if (!pushed) {
    const isKnown = index <= before.index || address.traversed
    return {
      ...after,
      index,
      entries: { ...known, [index]: { ...(isKnown && known[index]), path: address.path, url } },
    }
  }
  const left = { ...known[index - 1], path: address.path, url: before.url }
  const entries = { ...behind(known, index), [index - 1]: left, [index]: { path: address.path, url, pushed } }
  return { ...after, index, entries }
}

/** What a push to `index` leaves of the entries. Chromium and Firefox keep 50. */
function behind(entries: State['entries'], index: number): State['entries'] {
  return Object.fromEntries(Object.entries(entries).filter(([at]) => Number(at) < index && Number(at) > index - 50))
}

const STEPS = { push: 1, replace: 0, back: -1 }

/** A push of the store's that was redirected may leave `entry` as it was. */
function isReplace({ address, write }: State, after: State): boolean {
  return address.entry !== undefined && address.entry === after.address.entry && write.flight?.move !== 'push'
}
