import type { AnyRouter } from '@tanstack/react-router'
import { commit, rawLocation } from './location.ts'

/**
 * Undoes in `query` what the router's codec did to the address that the document was opened at. With a base path, or a
 * `validateSearch` that adds defaults, the router passes that address through its codec before any route renders:
 * `tag=a&tag=b` becomes JSON, and long numbers are rounded. Other changes are kept.
 */
export function asOpened(router: AnyRouter, query: string): string {
  const address = performance.getEntriesByType?.('navigation')[0]?.name
  const inHash = router.history.createHref('/').includes('#')
  const opened = address?.split('#')[inHash ? 1 : 0]?.match(/\?(.*)/)?.[1]
  if (!opened || opened === query) return query

  const { parseSearch, stringifySearch } = router.options
  const recoded = new URLSearchParams(stringifySearch(parseSearch(`?${opened}`)))
  const current = new URLSearchParams(query)

  function isOnlyRecoded(pair: string): boolean {
    const [name = ''] = new URLSearchParams(pair).keys()
    return JSON.stringify(current.getAll(name)) === JSON.stringify(recoded.getAll(name))
  }

  const restored = opened.split('&').filter(isOnlyRecoded)
  // A query that has nothing of the opened one left belongs to a redirect or a memory history.
  return restored.some(Boolean)
    ? [...restored, ...query.split('&').filter((pair) => !isOnlyRecoded(pair))].join('&')
    : query
}

/**
 * Puts that text back in the address, where a reload will look for it. Call it in an effect: when the router hydrates, it
 * respells the address only after the first render.
 */
export function restoreOpened(router: AnyRouter): void {
  const { location } = router.history
  const query = rawLocation(router, location).search.slice(1)
  const opened = asOpened(router, query)
  if (opened !== query) commit(router, location, opened, { replace: true, ignoreBlocker: true })
}
