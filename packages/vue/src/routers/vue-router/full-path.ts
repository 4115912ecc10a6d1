// Matches once in any text: the query with its `?`, or the place where it would be.
const QUERY = /\?([^#]*)|(?=#|$)/

/** A route's query as it is written. Vue Router's own parser misreads a stray `%` and names such as `constructor`. */
export function queryOf(fullPath: string): string {
  return QUERY.exec(fullPath)?.[1] ?? ''
}

/** The route with another query. */
export function replaceQuery(fullPath: string, query: string): string {
  return fullPath.replace(QUERY, () => query && `?${query}`)
}
