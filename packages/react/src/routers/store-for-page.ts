import { format, type SearchParams } from '@querent/core'
import { snapshotAt } from '@querent/core/binding'
import type { Address, Snapshot, Store } from '@querent/core/store'

/**
 * The store as one page sees it. React renders the next page before the store can hear of it, and unmounts the last
 * page after. So a page starts from its own address, and neither reads nor writes another path's query.
 */
export function storeForPage(store: Store, address: Address): Store {
  const isHere = (): boolean => store.getSnapshot().path === address.path
  const first = isHere() ? store.getSnapshot() : snapshotAt(store, address)
  let source = first
  let last = first

  // The value that the page first rendered stands in for the store's copy of it, or effects would run twice.
  const reuse = (params: SearchParams): SearchParams =>
    format(params) === format(first.params) ? first.params : params

  return {
    ...store,
    get: () => getSnapshot().params,
    getSnapshot,
    update(updates, options) {
      store.refresh()
      return isHere() ? store.update(updates, options) : Promise.resolve({ status: 'cancelled' })
    },
  }

  function getSnapshot(): Snapshot {
    if (isHere() && source !== store.getSnapshot()) {
      source = store.getSnapshot()
      last = { ...source, params: reuse(source.params), settled: source.settled && reuse(source.settled) }
    }
    return last
  }
}
