import { find } from './text.ts'

/** A URL as written, cut in three. The query has no `?`; the fragment keeps its `#`. */
export interface UrlParts {
  readonly path: string
  readonly query: string
  readonly fragment: string
}

/**
 * Cuts a URL's text, so a relative URL or any scheme will do, and nothing is respelled.
 *
 * @example
 * splitUrl('/shop?q=a%20b#top') // => { path: '/shop', query: 'q=a%20b', fragment: '#top' }
 */
export function splitUrl(url: string): UrlParts {
  const hash = find(url, '#', 0)
  const mark = Math.min(find(url, '?', 0), hash)
  return { path: url.slice(0, mark), query: url.slice(mark + 1, hash), fragment: url.slice(hash) }
}

/**
 * The URL with another query, and no bare `?`.
 *
 * @example
 * withQuery('/shop?page=2#top', '') // => '/shop#top'
 */
export function withQuery(url: string, query: string): string {
  const { path, fragment } = splitUrl(url)
  return path + (query === '' ? '' : `?${query}`) + fragment
}

/** A path as routers name it. That of a window's history starts with its origin. */
export function withoutOrigin(path: string): string {
  return path.replace(/^[\w+.-]+:\/\/[^/]*/, '')
}
