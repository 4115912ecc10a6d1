import { kindOf } from '../errors/kind-of.ts'
import { format } from './format.ts'
import { parse } from './parse.ts'
import type { SearchParams, Update } from './types.ts'
import { splitUrl, withQuery } from './url-parts.ts'

/** A URL as text, a `URL`, a `Location` or a `Request`. */
export type UrlLike = string | { readonly href: string } | { readonly url: string }

/**
 * The query of a URL: absolute, relative, or of any scheme.
 *
 * @example
 * fromUrl('app://shop/list?page=2#top').toString() // => 'page=2'
 * fromUrl(new Request('https://example.com/?q=boots')).get('q') // => 'boots'
 */
export function fromUrl(url: UrlLike): SearchParams {
  // `parse` drops one `?`, which must not be a second one that belongs to the first name.
  return parse(`?${splitUrl(urlText(url)).query}`)
}

/**
 * Applies updates to a URL's query. All else stays as written, untouched pairs included.
 *
 * @example
 * updateUrl('/shop?q=a%20b#top', set('page', 2)) // => '/shop?q=a%20b&page=2#top'
 * updateUrl('/shop?page=2', deleteAll('page')) // => '/shop'
 */
export function updateUrl(url: UrlLike, ...updates: readonly Update[]): string {
  const text = urlText(url)
  const before = fromUrl(text)
  const after = before.pipe(...updates)
  return after === before && after.size > 0 ? text : withQuery(text, format(after))
}

export function urlText(url: UrlLike): string {
  if (typeof url === 'string') return url
  const holder = url as { readonly href?: unknown; readonly url?: unknown } | null | undefined
  const text = holder?.href ?? holder?.url
  if (typeof text === 'string') return text
  throw new TypeError(`url: expected a string, URL, Location or Request, got ${kindOf(url)}`)
}
