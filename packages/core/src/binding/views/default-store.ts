import { check } from '../../errors/development.ts'
import { browserHistory, createStore, type Store } from '../../store/index.ts'

const SHARED = /* @__PURE__ */ Symbol.for('querent.store')

/**
 * The store of hooks that were given none. In a browser it follows the address bar, and all copies of the package share
 * it. On a server there is no URL to share: it is empty, never ready, and cancels every update. Hydration starts from
 * that same emptiness.
 *
 * @example
 * defaultStore().getServerSnapshot().ready // => false
 */
export function defaultStore(): Store {
  return typeof document === 'undefined'
    ? storeOfNoUrl()
    : ((window as { [SHARED]?: Store })[SHARED] ??= createSharedStore())
}

function storeOfNoUrl(): Store {
  const store = createStore({
    read: () => ({ path: '', query: '', phase: 'unknown' }),
    write() {},
    subscribe: () => () => {},
  })
  store.dispose()
  return store
}

function createSharedStore(): Store {
  const store = createStore(browserHistory())
  check('unseenByRouter', store)
  return { ...store, getServerSnapshot: storeOfNoUrl().getSnapshot }
}
