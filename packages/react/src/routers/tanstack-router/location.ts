import { withQuery } from '@querent/core/binding'
import type { AnyRouter, HistoryLocation, ParsedLocation } from '@tanstack/react-router'
import { withHref } from './href.ts'
import { maskFor } from './mask.ts'

export type CommitOptions = Partial<Record<'replace' | 'resetScroll' | 'hashScrollIntoView' | 'ignoreBlocker', boolean>>

/** An entry's location, with the query as text. Under a route mask, it is the one that the mask hides. */
export function rawLocation(router: AnyRouter, entry: HistoryLocation): HistoryLocation {
  const hidden = entry.state.__tempLocation
  return hidden && parsedLocation(router, entry).maskedLocation ? hidden : entry
}

/** An entry's location as the routes see it. `latestLocation` may not have heard of the history's last move yet. */
export function parsedLocation(router: AnyRouter, entry: HistoryLocation): ParsedLocation {
  // The oldest versions take the entry as their second argument.
  return router.parseLocation(entry, entry as never)
}

/** Navigates to an entry's location with this query. `navigate` would pass it through the router's codec. */
export function commit(router: AnyRouter, entry: HistoryLocation, query: string, options: CommitOptions): void {
  const searchStr = query && `?${query}`
  const next = {
    ...withHref(parsedLocation(router, entry), withQuery(rawLocation(router, entry).href, query)),
    search: router.options.parseSearch(searchStr),
    searchStr,
  }
  const maskedLocation = maskFor(router, entry, next)

  // The router skips a navigation to its latest `href`, which the codec has printed: `v=1` would not replace `v=1.0`.
  const latest = router.latestLocation
  const standIn = (router.latestLocation = { ...latest, href: '' })
  void router.commitLocation({ ...next, ...(maskedLocation && { maskedLocation }), viewTransition: false, ...options })
  if (router.latestLocation === standIn) router.latestLocation = latest
}
