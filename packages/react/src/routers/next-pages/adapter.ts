import { equals, from, fromUrl, type ValueRecord } from '@querent/core'
import { splitUrl, withQuery } from '@querent/core/binding'
import { browserHistory, type Address } from '@querent/core/store'
import type { NextRouter } from 'next/router.js'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { onUnload } from '../unload.ts'
import { trackPage } from './page.ts'
import { preventStaleProps } from './stale-props.ts'

export interface PagesRouterAdapter extends RouterAdapter {
  /** The address of the page that React renders with this state of the router. */
  readonly addressOf: (router: NextRouter) => Address
  /** Says that React has committed this state of the router, at this path. */
  readonly commit: (router: NextRouter, path: string) => void
}

/** The routes that Next shows in place of the one that was asked for. */
const ERROR_ROUTE = /^\/(404|500|_error)$/

/** Follows the address bar, since React may be slow to commit a write, or wait for an action that awaits it. */
export function connect(): PagesRouterAdapter {
  const addressBar = typeof document === 'undefined' ? undefined : browserHistory()
  const page = trackPage()
  /** The state that React committed last. */
  let router: NextRouter
  /** The URL of our own write, until the router announces it. */
  let own: string | undefined
  /** The URL of someone else's navigation, until the address bar has it. */
  let other: string | undefined
  let started = 0
  /** Whether the router left its last navigation to the browser, as it does for a download. It then never answers. */
  let abandoned = false
  let stopWaiting: (() => void) | undefined

  return {
    // The router announces a navigation some microtasks after it was asked for.
    lag: 1,
    // Reads `asPath`, since `query` has lost the spelling and holds the dynamic segments too.
    addressOf({ asPath, isReady }) {
      const { path, query } = splitUrl(asPath)
      if (!isReady) return { path, query: '', phase: 'unknown' }
      return { path: page.keptPath() ?? path, query, traversed: addressBar?.read().traversed }
    },
    commit(next, path) {
      router = next
      page.commit(path)
    },
    read(shown) {
      if (shown.phase || !router || !addressBar) return shown
      const { query, fragment, index, traversed } = addressBar.read()
      return {
        // An action may keep the old page on screen. Its updates are cancelled, or it would await them.
        path: page.isInAddressBar(traversed) ? shown.path : '',
        query,
        fragment,
        index,
        traversed,
        // The router gives each entry a key, and keeps it on a replace.
        entry: history.state?.key,
        phase: other ? 'busy' : undefined,
        started,
      }
    },
    back: () => history.back(),
    async write(query, { history: mode, scroll, shallow }) {
      // Unlike `asPath`, the address bar has the locale as the user's link spelled it, and other code's change of path.
      const path = `${location.pathname}/`.replace(`${router.basePath}/`, '/').slice(0, -1) || '/'
      own = withQuery(path + location.hash, query)
      // Only the server can say whether the new query ends an error.
      const route = !shallow && ERROR_ROUTE.test(router.pathname) ? own : routeWith(router, query)
      // The router keeps a redirect as the page's props, and a shallow navigation would follow it again.
      const navigation = router[mode](route, own, { scroll, shallow: shallow && !abandoned })
      abandoned = false
      const done = await Promise.race([navigation, new Promise<void>((resolve) => (stopWaiting = resolve))])
      if (abandoned) return 'blocked'
      if (location.hash && !scroll) undoFragmentScroll()
      return done ? 'written' : undefined
    },
    subscribe(listener) {
      let stopUnload: (() => void) | undefined
      let startedAt: unknown
      /** Whether the navigation that started last is a write. */
      let isOwn = false
      /** The router announces Back and Forward after they have arrived, which must not pass for a link's arrival. */
      function noticeTraversal(): void {
        if (!other || history.state?.key === startedAt) return
        other = undefined
        started++
        listener()
      }
      function start(url: string): void {
        noticeTraversal()
        startedAt = history.state?.key
        isOwn = !!own && equals(fromUrl(url), fromUrl(own))
        own = undefined
        // A navigation that overtakes another ends it first. A redirect only announces its new URL.
        if (!isOwn && !other) started++
        other = isOwn ? undefined : url
        stopUnload ??= onUnload(abandon)
        listener()
      }
      function abandon(): void {
        abandoned = true
        stopWaiting?.()
        end()
      }
      function arrive(url: string): void {
        page.see(url, isOwn)
        end()
      }
      // The router changes the history right after it says so.
      function end(): void {
        other = undefined
        stopUnload?.()
        stopUnload = undefined
        queueMicrotask(listener)
      }
      // A navigation can report its cancellation after the next one has started.
      function fail(error?: { cancelled?: boolean }, url = other): void {
        noticeTraversal()
        if (!error?.cancelled || url === other) end()
      }
      // Next treats a write as a change of fragment if it restores the router's own query after other code has changed
      // the address bar.
      function changeFragment(): void {
        own = undefined
        end()
      }
      function listen(method: 'on' | 'off'): void {
        router.events[method]('routeChangeStart', start)
        router.events[method]('routeChangeError', fail)
        router.events[method]('beforeHistoryChange', arrive)
        router.events[method]('hashChangeStart', changeFragment)
      }
      listen('on')
      const stopPreventing = preventStaleProps(router.events)
      // Subscribe only so that `addressBar` tracks Back and Forward. The router's own events tell the store when to
      // read.
      const stopBar = addressBar?.subscribe(() => {})
      return () => {
        listen('off')
        stopBar?.()
        stopPreventing()
        stopUnload?.()
      }
    },
  }
}

/** The page's route with a new query. It keeps what came from dynamic segments and rewrites, and not from the URL. */
function routeWith({ pathname, query: all, asPath }: NextRouter, query: string): string {
  const visible = fromUrl(asPath)
  const hidden = Object.fromEntries(Object.entries(all).filter(([name]) => !visible.has(name)))
  const text = [from(hidden as ValueRecord).toString(), query].filter(Boolean).join('&')
  return withQuery(pathname, text)
}

/** After every render, the router sets a timer that jumps to the fragment. This timer runs next, and scrolls back. */
function undoFragmentScroll(): void {
  const { scrollX: left, scrollY: top } = window
  setTimeout(() => scrollTo({ left, top, behavior: 'instant' }))
}
