import { withQuery } from '@querent/core/binding'
import type { AnyRouter, HistoryLocation, ParsedLocation } from '@tanstack/react-router'
import { withHref } from './href.ts'

type Search = Record<string, unknown>

/** What the address bar is to show for `next`, which is the entry's location with another query. */
export function maskFor(router: AnyRouter, entry: HistoryLocation, next: ParsedLocation): ParsedLocation | undefined {
  const current = next.maskedLocation
  const fromRoute = routeMask(router, next)
  // A mask with another path came from a link.
  const mask = current && current.pathname !== fromRoute?.pathname ? withHref(current, entry.href) : fromRoute
  // The router does not read this option back from the entry.
  return mask && current?.state.__tempKey ? { ...mask, unmaskOnReload: true } : mask
}

/** Applies the route's rule in `routeMasks`. The router would give its `search` function the query before the write. */
function routeMask(router: AnyRouter, next: ParsedLocation): ParsedLocation | undefined {
  const route = router.state.matches.at(-1)?.fullPath.replace(/\/$/, '')
  const rule = router.options.routeMasks?.find(({ from }) => from.replace(/\/$/, '') === route)
  if (!rule) return undefined

  const { from: _, search, ...destination } = rule
  const shown = search === true ? next.search : typeof search === 'function' ? search(next.search) : search
  const mask = router.buildLocation({ to: '.', mask: { ...destination, search: shown } } as never).maskedLocation!
  return withHref(mask, withQuery(mask.publicHref ?? mask.href, respell(router, mask.search, next)))
}

/** Prints `search`. The names that it has from `source` unchanged keep their pairs, which the codec might garble. */
function respell({ options }: AnyRouter, search: Search, source: ParsedLocation): string {
  const isUnchanged = (name: string): boolean =>
    JSON.stringify(search[name]) === JSON.stringify((source.search as Search)[name])
  const unchanged = source.searchStr
    .slice(1)
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair).keys()].some((name) => name in search && isUnchanged(name)))
  const changed = Object.fromEntries(Object.entries(search).filter(([name]) => !isUnchanged(name)))
  return [...unchanged, options.stringifySearch(changed).slice(1)].filter(Boolean).join('&')
}
