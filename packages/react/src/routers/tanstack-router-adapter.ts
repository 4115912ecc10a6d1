import type { Adapter, Address, Navigation } from '@querent/core/store'
import type { AnyRouter, HistoryLocation, RouterHistory } from '@tanstack/react-router'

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

/** Reads and writes the query as text, so that no value passes through the router's `parseSearch`. */
export function connect(router: AnyRouter): Connection {
  const history: RouterHistory = router.history
  let entry = 0
  let last: Address | undefined

  function locate(): Address {
    const { pathname, search } = unmask(router)
    return { path: pathname, query: search.slice(1), entry }
  }

  return {
    locate,
    amend(shown) {
      const address = locate()
      if (address.path === shown.path) return (last = address)
      return { ...(last?.path === shown.path ? last : shown), phase: 'leaving' }
    },
    subscribe: (listener) =>
      history.subscribe(({ action }) => {
        if (action.type !== 'REPLACE') entry++
        listener()
      }),
    beforeWrite: blockersAnswered,
    async write(query, navigation) {
      const before = history.location
      commit(router, query, navigation)
      // The router never says that a blocker refused, so the store goes by the address.
      if (history.location === before) await blockersAnswered()
      if (history.location !== before && !navigation.shallow) reload(router)
    },
  }
}

/** The history's location; under a route mask, the one that the mask hides. */
function unmask(router: AnyRouter): HistoryLocation {
  const { location } = router.history
  const hidden = location.state.__tempLocation
  return hidden && router.parseLocation(location).maskedLocation ? hidden : location
}

function commit(router: AnyRouter, query: string, { history, scroll }: Navigation): void {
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
    replace: history === 'replace',
    resetScroll: scroll,
    hashScrollIntoView: scroll,
    viewTransition: false,
  })
}

/** Reruns the current routes' loaders, which by themselves rerun only when their `loaderDeps` change. */
function reload(router: AnyRouter): void {
  const routes = new Set(router.state.matches.map((match) => match.routeId))
  void router.invalidate({ filter: (match) => routes.has(match.routeId) })
}
