/**
 * Tells the page on screen from others, although a write may change its path: Next adds or drops a last slash, and a
 * write goes to any path that other code has put in the address bar. Only someone else's navigation leaves the page.
 */
export interface Page {
  /** The page's path from before any write respelled it. Without such a write, the router's own path holds. */
  readonly keptPath: () => string | undefined
  /** Whether the address bar is still at this page. Back and Forward move it before the router says so. */
  readonly isInAddressBar: (traversed: boolean | undefined) => boolean
  /** Says that the router is putting this URL in the address bar, for a write or for someone else. */
  readonly see: (url: string, isWrite: boolean) => void
  /** Says that React has committed the page with this path. */
  readonly commit: (path: string) => void
}

export function trackPage(): Page {
  /** For each path that the router has put in the address bar, whether it belongs to this page. */
  let belongs = new Map<string, boolean>()
  let shownPath: string | undefined
  let keptPath: string | undefined

  return {
    keptPath: () => keptPath,
    isInAddressBar: (traversed) => belongs.get(location.pathname) ?? !traversed,
    see(url, isWrite) {
      const { pathname } = new URL(url, location.href)
      belongs.set(pathname, isWrite || !!belongs.get(pathname))
      keptPath = isWrite ? shownPath : undefined
    },
    commit(path) {
      shownPath = path
      if (!belongs.get(location.pathname)) belongs = new Map([[location.pathname, true]])
    },
  }
}
