import type { Address, Snapshot, Store } from '../../store/index.ts'
import { partsOf } from '../../store/parts.ts'
import { readQuery } from '../../store/query.ts'
import { snapshotOf } from '../../store/rules/snapshot.ts'

/**
 * What the store will show once it hears of this address on another path, for a page that renders before that.
 *
 * @example
 * snapshotAt(createStore(memoryHistory('/a')), { path: '/b', query: 'page=2' }).params.get('page') // => '2'
 */
export function snapshotAt(store: Store, address: Address): Snapshot {
  const parts = partsOf(store)
  if (!parts)
    return { params: readQuery(address.query), path: address.path, ready: address.phase !== 'unknown', pending: false }
  const state = parts.state()
  const [next] = parts.rules(state, { type: 'address seen', address }, state.now)
  return snapshotOf(next)
}

/**
 * The store's snapshot as a server would have it, which knows nothing of what extensions have added to this page.
 *
 * @example
 * snapshotAsLinked(createStore(memoryHistory('/shop?page=2'))).params.get('page') // => '2'
 */
export function snapshotAsLinked(store: Store): Snapshot {
  const snapshot = store.getSnapshot()
  const linked = partsOf(store)?.state().visit?.linked
  return linked ? { ...snapshot, params: linked, settled: undefined, pending: false } : snapshot
}
