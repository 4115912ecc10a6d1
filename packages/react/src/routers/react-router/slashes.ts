import type { DataRouter } from 'react-router'

// Paths with empty segments, which the router cannot navigate to as they are.

/** Whether the window's path starts with `//`. As a destination, that would name a host. */
export function isAtDoubleSlash(): boolean {
  return globalThis.location?.pathname.startsWith('//') === true
}

/**
 * The path to put before a query, so that the router stays at `pathname`. As a rule there is none, since some versions
 * add the basename to a path and some do not.
 */
export function pathToKeep(pathname: string, basename: string, router: DataRouter | undefined): string {
  if (pathname.startsWith('//') && isAtDoubleSlash()) return pathname.replace(/^\/+/, '/')
  if (basename === '/' || !router?.future) return ''
  const route = pathname.slice(basename.replace(/\/$/, '').length)
  if (route !== '/' && !route.includes('//')) return ''
  // As it adds the basename, the router drops empty segments. Then it parses the result as a URL, which drops tabs.
  const dropsTabs = router.encodeLocation('/\t').pathname === '/'
  return dropsTabs ? `/.${route.replace(/\/(?=\/|$)/g, '/\t')}` : ''
}

/** Returns the function that puts the window's leading slashes back, once a navigation has left only one of them. */
export function keepLeadingSlashes(): () => void {
  if (!isAtDoubleSlash()) return () => {}
  const { origin, pathname } = location
  return () => {
    if (location.pathname.replace(/\/+/g, '/') !== pathname.replace(/\/+/g, '/')) return
    history.replaceState(history.state, '', origin + pathname + location.search + location.hash)
  }
}
