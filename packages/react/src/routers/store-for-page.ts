import { format, type SearchParams } from '@querent/core'
import { snapshotAt } from '@querent/core/binding'
import type { Address, Snapshot, Store } from '@querent/core/store'

/**
 * The store as one page sees it. React renders the next page before the store can hear of it, and unmounts the last
 * page after. So a page starts from its own address, and neither reads nor writes another path's query.
 */
export function storeForPage(store: Store, address: Address): Store {
  /** The store's last snapshot on this page. There is none until the store has heard of the page. */
  let source = isHere() ? store.getSnapshot() : undefined
  const first = source ?? snapshotAt(store, address)
  let last = first

  // Keep the object that the page first rendered while the store's value equals it, or effects would run twice.
  const reuse = (params: SearchParams): SearchParams =>
    format(params) === format(first.params) ? first.params : params

  return {
    ...store,
    get: () => getSnapshot().params,
    getSnapshot,
    update(updates, options) {
      store.refresh()
      if (isHere()) return store.update(updates, options)
      warnIfInFirstRender(source)
      return Promise.resolve({ status: 'cancelled' })
    },
  }

  /**
   * Whether the store has reached this page. A static page renders again once its query is known, before the store
   * hears of that, so the store must also be ready.
   */
  function isHere(): boolean {
    const { path, ready } = store.getSnapshot()
    return path === address.path && (ready || !!address.phase)
  }

  function getSnapshot(): Snapshot {
    if (isHere() && source !== store.getSnapshot()) {
      source = store.getSnapshot()
      last = { ...source, params: reuse(source.params), settled: source.settled && reuse(source.settled) }
    }
    return last
  }
}

// Bundlers replace this, as they do for React.
declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** In production a bundler empties the `try`, and then drops the function. With no bundler `process` is not defined. */
function warnIfInFirstRender(seen: Snapshot | undefined): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !seen) {
      console.warn(
        'Querent: an update was cancelled, because its page is not on screen yet. Do not call a setter while rendering: use an effect.',
      )
    }
  } catch {
    // Nothing says that this is development.
  }
}
