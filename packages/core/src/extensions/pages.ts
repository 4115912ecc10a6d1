import { withoutOrigin } from '../params/url-parts.ts'

/** A page's path as the router names it, or a test for several. */
export type Pages = string | ((path: string) => boolean) | undefined

/** Whether `path` is one of `pages`. It is also true without `pages`, and for a path that is not known yet. */
export function isAmong(pages: Pages, path: string): boolean {
  if (pages === undefined || !path) return true
  return typeof pages === 'function' ? pages(plainPath(path)) : plainPath(pages) === plainPath(path)
}

/** One spelling for a page. Routers differ in its origin, its escapes and a last slash. */
export function plainPath(address: string): string {
  const path = withoutOrigin(address).replace(/(.)\/$/, '$1')
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}
