import type { Address } from '@querent/core/store'
import type { AnyRouter, RouterHistory } from '@tanstack/react-router'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { trackDownloads } from './downloads.ts'
import { commit, parsedLocation, rawLocation } from './location.ts'
import { asOpened, restoreOpened } from './opened-query.ts'

export interface TanStackAdapter extends RouterAdapter {
  /** The router's address, which moves as soon as a navigation starts. */
  locate(): Address
}

type Located = Address & { readonly entry: number }

/** The routers that a provider has been mounted in. It is only added to in a browser. */
const mountedIn = /* @__PURE__ */ new WeakSet<AnyRouter>()

/** Reads and writes the query as text, so that no value passes through the router's `parseSearch`. */
export function connect(router: AnyRouter): TanStackAdapter {
  const history: RouterHistory = router.history
  const first = rawLocation(router, history.location)
  const firstQuery = mountedIn.has(router) ? first.search.slice(1) : asOpened(router, first.search.slice(1))

  let entry = 0
  let key: string | undefined
  let traversed = false
  /**
   * Counts someone else's pushes, Back and Forward. The router's address moves as soon as one starts, so `isStarting`
   * lets the store see the start before the new address.
   */
  let starts = 0
  let isStarting = false
  let last: Located | undefined
  /** The write that has yet to arrive, and the routes whose loaders it reruns. */
  let sent: { readonly query: string; readonly reloads: readonly string[] } | undefined
  /** Whether the latest navigation was a write. */
  let isOwn = false
  const downloads = trackDownloads(router)

  function locate(at = history.location): Located {
    const location = rawLocation(router, at)
    const query = location === first ? firstQuery : location.search.slice(1)
    // Paths that the router decodes or rewrites to the same one are one page, and it would not render between them.
    const path = parsedLocation(router, at).pathname
    return { path, query, fragment: location.hash, entry, index: at.state.__TSR_index, traversed, started: starts }
  }

  return {
    locate,
    read(shown) {
      const fallback = downloads.fallback()
      const staying = fallback && locate(fallback)
      if (staying?.path === shown.path) return { ...staying, phase: 'busy', unsure: true }

      const address = locate()
      if (isStarting || address.path !== shown.path) {
        return { ...(last?.path === shown.path ? last : shown), started: starts, phase: 'leaving' }
      }
      last = address
      return router.state.isLoading && !isOwn ? { ...address, phase: 'busy' } : address
    },
    subscribe(listener) {
      if (!mountedIn.has(router)) restoreOpened(router)
      mountedIn.add(router)
      const stopDownloads = downloads.subscribe(() => {
        // A link to another page has pushed an entry, at which it will not arrive.
        entry = last?.entry ?? entry
        listener()
      })
      key = history.location.state.key
      const stop = history.subscribe(({ action: { type }, location: { state } }) => {
        // A refused Back, and a `popstate` that echoes a write, report the entry that the router is already at.
        if (state.key !== key || type === 'PUSH') {
          key = state.key
          traversed = type !== 'PUSH' && type !== 'REPLACE'
          if (type !== 'REPLACE') entry++
          isOwn = sent?.query === locate().query
          if (isOwn && sent?.reloads.length) reload(router, sent.reloads)
          sent = undefined
          if (!isOwn && type !== 'REPLACE') {
            starts++
            isStarting = true
            listener()
            isStarting = false
          }
        }
        listener()
      })
      return () => {
        stop()
        stopDownloads()
      }
    },
    // The router never says that a blocker refused, so the store goes by the address.
    async write(query, { history: mode, scroll, shallow, interim }) {
      // Any navigation discards what a loader is fetching in the background, so a shallow write asks for that again.
      const reloads = router.state.matches.filter((match) => !shallow || match.isFetching).map((match) => match.routeId)
      sent = { query, reloads }
      const options = { replace: mode === 'replace', resetScroll: scroll, hashScrollIntoView: scroll }
      // Writing to an entry that led to a download would repeat the download, so replace it with the last that loaded.
      const fallback = downloads.fallback()
      if (fallback) commit(router, fallback, query, { ...options, replace: true })
      else if (interim) withoutLoading(router, () => commit(router, history.location, query, options))
      else commit(router, history.location, query, options)
    },
    back: () => history.back(),
    // The router asks its blockers asynchronously. Those that wait for nothing have answered by the next task.
    lag: 1,
  }
}

/** Reruns these routes' loaders, which by themselves rerun only when their `loaderDeps` change. */
function reload(router: AnyRouter, routes: readonly string[]): void {
  void router.invalidate({ filter: (match) => routes.includes(match.routeId) })
}

/**
 * Moves the history without the router loading, which for a route with `loaderDeps` would be a request. The router has
 * no option for that, so it stops listening meanwhile. While there is a blocker the history moves later, and it loads.
 */
function withoutLoading({ history: { subscribers }, load }: AnyRouter, move: () => void): void {
  const inOrder = [...subscribers]
  subscribers.delete(load)
  move()
  subscribers.clear()
  for (const subscriber of inOrder) subscribers.add(subscriber)
}
