import { format, fromUrl, setAll } from '@querent/core'
import type { AnyRouter } from '@tanstack/react-router'

/**
 * With a base path, or a `validateSearch` that adds defaults, the router passes the address through its codec before
 * any route renders: `tag=a&tag=b` becomes JSON, and long numbers are rounded. This gives `query` with all that the
 * codec alone changed as it was when the document was opened.
 */
export function asOpened(router: AnyRouter, query: string): string {
  const address = performance.getEntriesByType?.('navigation')[0]?.name
  if (!address) return query

  const inHash = router.history.createHref('/').includes('#')
  const opened = fromUrl(inHash ? new URL(address).hash.slice(1) : address)
  if (format(opened) === query) return query

  const { parseSearch, stringifySearch } = router.options
  const recoded = fromUrl(stringifySearch(parseSearch(`?${format(opened)}`)))
  const current = fromUrl(`?${query}`)

  const changed = [...new Set([...current.keys(), ...recoded.keys()])].filter(
    (name) => JSON.stringify(current.getAll(name)) !== JSON.stringify(recoded.getAll(name)),
  )
  // A query that has nothing of the opened one left belongs to a redirect or a memory history.
  if ([...recoded.keys()].every((name) => changed.includes(name))) return query
  return format(changed.reduce((params, name) => setAll(name, current.getAll(name))(params), opened))
}
