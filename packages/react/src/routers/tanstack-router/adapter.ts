import type { Adapter, Address } from '@querent/core/store'
import type { AnyRouter, HistoryLocation, RouterHistory } from '@tanstack/react-router'
import { asOpened } from './opened-query.ts'

/** What the provider needs of a router. */
export interface Connection extends Pick<Adapter, 'write' | 'subscribe'> {
  /** Where the router is, or is going. */
  readonly locate: () => Address
  /** The address of the page on screen. */
  readonly amend: (shown: Address) => Address
  readonly beforeWrite: () => Promise<void>
}

/** The router asks its blockers asynchronously. Those that do not wait for anything have answered by the next task. */
const blockersAnswered = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

/** The routers that a provider has been mounted in. It is only added to in a browser. */
const started = /* @__PURE__ */ new WeakSet<AnyRouter>()

/** Reads and writes the query as text, so that no value passes through the router's `parseSearch`. */
export function connect(router: AnyRouter): Connection {
  const history: RouterHistory = router.history
  let entry = 0
  let last: Address | undefined

  const first = unmask(router)
  const firstQuery = started.has(router) ? first.search.slice(1) : asOpened(router, first.search.slice(1))

  function locate(): Address {
    const location = unmask(router)
    return { path: location.pathname, query: location === first ? firstQuery : location.search.slice(1), entry }
  }

  /** Puts the query that the document was opened at back in the address, where a reload will look for it. */
  function start(): void {
    started.add(router)
    if (unmask(router) !== first || firstQuery === first.search.slice(1)) return
    commit(router, firstQuery, { replace: true, ignoreBlocker: true })
  }

  return {
    locate,
    amend(shown) {
      const address = locate()
      if (address.path === shown.path) return (last = address)
      return { ...(last?.path === shown.path ? last : shown), phase: 'leaving' }
    },
    subscribe(listener) {
      start()
      return history.subscribe(({ action }) => {
        if (action.type !== 'REPLACE') entry++
        listener()
      })
    },
    beforeWrite: blockersAnswered,
    async write(query, { history: mode, scroll, shallow }) {
      const before = history.location
      commit(router, query, { replace: mode === 'replace', resetScroll: scroll, hashScrollIntoView: scroll })
      // The router never says that a blocker refused, so the store goes by the address.
      if (history.location === before) await blockersAnswered()
      if (history.location !== before && !shallow) reload(router)
    },
  }
}

/** The history's location; under a route mask, the one that the mask hides. */
function unmask(router: AnyRouter): HistoryLocation {
  const { location } = router.history
  const hidden = location.state.__tempLocation
  return hidden && router.parseLocation(location).maskedLocation ? hidden : location
}

type CommitOptions = Partial<Record<'replace' | 'resetScroll' | 'hashScrollIntoView' | 'ignoreBlocker', boolean>>

function commit(router: AnyRouter, query: string, options: CommitOptions): void {
  const { pathname, hash } = unmask(router)
  const location = router.parseLocation(router.history.location)
  const searchStr = query && `?${query}`
  void router.commitLocation({
    ...location,
    search: router.options.parseSearch(searchStr),
    searchStr,
    publicHref: pathname + searchStr + hash,
    // The router skips a write whose `href` is the current one as its codec prints it, such as `v=1` after `v=1.0`.
    // No codec prints a trailing `&`, and the address bar gets `publicHref`.
    href: location.href.replace(/(\?[^#]*)?(?=#|$)/, () => `?${query}&`),
    viewTransition: false,
    ...options,
  })
}

/** Reruns the current routes' loaders, which by themselves rerun only when their `loaderDeps` change. */
function reload(router: AnyRouter): void {
  const routes = new Set(router.state.matches.map((match) => match.routeId))
  void router.invalidate({ filter: (match) => routes.has(match.routeId) })
}
