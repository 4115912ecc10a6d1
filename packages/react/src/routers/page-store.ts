import { format, parse, type SearchParams } from '@querent/core'
import type { Address, Snapshot, Store } from '@querent/core/store'

/** The store as one page sees it. */
export interface PageStore extends Store {
  /** Shows the address that React is rendering and the store has not been told of; `undefined` once it has. */
  readonly preview: (address: Address | undefined) => void
}

/**
 * A router that feeds a hook renders the next page before the store can hear of it, and unmounts the last page after.
 * So each page gets a store of its own that starts from its address, and neither reads nor writes another path's query.
 */
export function createPageStore(store: Store, address: Address): PageStore {
  const { path } = address
  let last = snapshotOf(address)
  /** The store's snapshot that `last` stands for. */
  let source: Snapshot | undefined
  let previewed: { readonly query: string; readonly snapshot: Snapshot } | undefined
  /** A value that was rendered before the store had it. It stands in for the store's copy, or effects would run twice. */
  let foreseen: SearchParams = last.params

  const isCurrent = (): boolean => store.getSnapshot().path === path

  function follow(next: Snapshot): void {
    const changed = next.params !== source?.params
    if (!changed) last = { ...next, params: last.params }
    else last = format(next.params) === format(foreseen) ? { ...next, params: foreseen } : next
    source = next
  }

  function getSnapshot(): Snapshot {
    if (isCurrent() && store.getSnapshot() !== source) follow(store.getSnapshot())
    // A pending write is newer than any address that the router has.
    return previewed && !last.pending ? previewed.snapshot : last
  }

  return {
    ...store,
    get: () => getSnapshot().params,
    getSnapshot,
    update(updates, options) {
      store.refresh()
      return isCurrent() ? store.update(updates, options) : Promise.resolve({ status: 'cancelled' })
    },
    preview(next) {
      if (next?.query === previewed?.query) return
      previewed = undefined
      if (!next) return
      const snapshot = snapshotOf(next)
      if (format(snapshot.params) === format(getSnapshot().params)) return
      previewed = { query: next.query, snapshot }
      foreseen = snapshot.params
    },
  }
}

/** What a store at rest at this address would know. */
export function snapshotOf({ path, query, phase }: Address): Snapshot {
  return { params: parse(`?${query}`, { maxLength: Infinity }), path, ready: phase !== 'unknown', pending: false }
}
