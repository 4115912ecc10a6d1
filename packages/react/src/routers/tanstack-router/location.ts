import type { AnyRouter, HistoryLocation, ParsedLocation } from '@tanstack/react-router'

export type CommitOptions = Partial<Record<'replace' | 'resetScroll' | 'hashScrollIntoView' | 'ignoreBlocker', boolean>>

/** The history's location, with the query as text. Under a route mask, it is the one that the mask hides. */
export function rawLocation(router: AnyRouter): HistoryLocation {
  const { location } = router.history
  const hidden = location.state.__tempLocation
  return hidden && parsedLocation(router).maskedLocation ? hidden : location
}

/** The location as the routes see it. `latestLocation` may not have heard of the history's last move yet. */
export function parsedLocation(router: AnyRouter): ParsedLocation {
  const { location } = router.history
  // The oldest versions take it as their second argument.
  return router.parseLocation(location, location as never)
}

/** Navigates to this query. `navigate` would pass it through the router's codec. */
export function commit(router: AnyRouter, query: string, options: CommitOptions): void {
  const location = parsedLocation(router)
  const searchStr = query && `?${query}`
  const href = rawLocation(router).href.replace(/(\?[^#]*)?(?=#|$)/, () => searchStr)

  // The router skips a navigation to its latest `href`, which the codec has printed: `v=1` would not replace `v=1.0`.
  const latest = router.latestLocation
  const standIn = (router.latestLocation = { ...latest, href: '' })
  void router.commitLocation({
    ...location,
    search: router.options.parseSearch(searchStr),
    searchStr,
    // Up to 1.131 the address bar gets the first of these, and later the second.
    href,
    publicHref: href,
    viewTransition: false,
    ...options,
  })
  if (router.latestLocation === standIn) router.latestLocation = latest
}
