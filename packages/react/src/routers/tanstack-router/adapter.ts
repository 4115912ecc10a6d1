import type { Address } from '@querent/core/store'
import type { AnyRouter, RouterHistory } from '@tanstack/react-router'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { commit, parsedLocation, rawLocation } from './location.ts'
import { asOpened } from './opened-query.ts'

export interface TanStackAdapter extends RouterAdapter {
  /** The router's address, which moves as soon as a navigation starts. */
  locate(): Address
}

/** The routers that a provider has been mounted in. It is only added to in a browser. */
const started = /* @__PURE__ */ new WeakSet<AnyRouter>()

/** Reads and writes the query as text, so that no value passes through the router's `parseSearch`. */
export function connect(router: AnyRouter): TanStackAdapter {
  const history: RouterHistory = router.history
  const first = rawLocation(router)
  const firstQuery = started.has(router) ? first.search.slice(1) : asOpened(router, first.search.slice(1))

  let entry = 0
  let key: string | undefined
  let last: Address | undefined
  /** The write that has yet to arrive. */
  let sent: { readonly query: string; readonly shallow: boolean } | undefined
  /** Whether the latest navigation was a write. */
  let isOwn = false

  function locate(): Address {
    const location = rawLocation(router)
    const query = location === first ? firstQuery : location.search.slice(1)
    // Paths that the router decodes or rewrites to the same one are one page, and it would not render between them.
    return { path: parsedLocation(router).pathname, query, fragment: location.hash, entry }
  }

  return {
    locate,
    read(shown) {
      const address = locate()
      if (address.path !== shown.path) return { ...(last?.path === shown.path ? last : shown), phase: 'leaving' }
      last = address
      return router.state.isLoading && !isOwn ? { ...address, phase: 'busy' } : address
    },
    subscribe(listener) {
      started.add(router)
      // A reload will look for the query that the document was opened at.
      if (rawLocation(router) === first && firstQuery !== first.search.slice(1)) {
        commit(router, firstQuery, { replace: true, ignoreBlocker: true })
      }
      key = history.location.state.key
      return history.subscribe(({ action: { type }, location: { state } }) => {
        // A refused Back, and a `popstate` that echoes a write, report the entry that the router is already at.
        if (state.key !== key || type === 'PUSH') {
          key = state.key
          if (type !== 'REPLACE') entry++
          isOwn = sent?.query === locate().query
          if (isOwn && !sent?.shallow) reload(router)
          sent = undefined
        }
        listener()
      })
    },
    // The router never says that a blocker refused, so the store goes by the address.
    async write(query, { history: mode, scroll, shallow }) {
      sent = { query, shallow }
      commit(router, query, { replace: mode === 'replace', resetScroll: scroll, hashScrollIntoView: scroll })
    },
    // The router asks its blockers asynchronously. Those that wait for nothing have answered by the next task.
    lag: 1,
  }
}

/** Reruns the current routes' loaders, which by themselves rerun only when their `loaderDeps` change. */
function reload(router: AnyRouter): void {
  const routes = router.state.matches.map((match) => match.routeId)
  void router.invalidate({ filter: (match) => routes.includes(match.routeId) })
}
