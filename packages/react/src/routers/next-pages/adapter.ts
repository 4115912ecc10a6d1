import { equals, from, fromUrl, type ValueRecord } from '@querent/core'
import type { Adapter, Address, Navigation, Outcome } from '@querent/core/store'
import type { NextRouter } from 'next/router.js'

/** What the pages router's provider needs in a browser. */
export interface Connection extends Pick<Adapter, 'write' | 'subscribe'> {
  /** Says that React has committed this state of the router. */
  readonly commit: (router: NextRouter) => void
  readonly amend: (committed: Address) => Address
  readonly beforeWrite: () => Promise<void>
}

/** Reads `asPath`, since `query` has lost the spelling and holds the dynamic segments too. */
export function addressOf({ asPath, isReady }: NextRouter): Address {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(asPath) ?? []
  return isReady ? { path, query } : { path, query: '', phase: 'unknown' }
}

export function connect(router: NextRouter): Connection {
  /** The history entry and the whole path of the page on screen. */
  let shown = typeof document === 'undefined' ? undefined : locate()
  /** Someone else's navigation, from its start until its page is on screen. */
  let other: { readonly url: string; readonly phase: 'leaving' | 'busy' } | undefined
  /** The URL of our own write, until the router announces it. */
  let own: string | undefined

  function start(url: string): void {
    const staysHere = resolve(url).pathname === shown?.path && locate().entry === shown.entry
    const isOwn = staysHere && own !== undefined && equals(fromUrl(url), fromUrl(own))
    // Whether a navigation on this path is a push shows only when it arrives.
    other = isOwn ? undefined : { url, phase: staysHere ? 'busy' : 'leaving' }
    own = undefined
  }

  function stop(error?: { cancelled?: boolean }, url = other?.url): void {
    // A navigation can report its cancellation after the next one has started.
    if (!error?.cancelled || url === other?.url) other = undefined
  }

  async function write(query: string, { history, scroll, shallow }: Navigation): Promise<Outcome | void> {
    own = addressOf(router).path + (query && `?${query}`) + location.hash
    const done = await router[history](routeWith(router, query), own, { scroll, shallow })
    if (location.hash && !scroll) undoFragmentScroll()
    return done ? 'written' : undefined
  }

  return {
    write,
    commit(next) {
      router = next
      shown = locate()
      if (other && resolve(other.url).href === location.href) other = undefined
    },
    amend: (committed) => ({ ...committed, entry: shown?.entry, phase: other?.phase ?? committed.phase }),
    subscribe(listener) {
      const { events } = router
      const onStart = (url: string): void => (start(url), listener())
      const onStop: typeof stop = (error, url) => (stop(error, url), listener())
      const listen = (method: 'on' | 'off'): void => {
        events[method]('routeChangeStart', onStart)
        events[method]('hashChangeStart', onStart)
        events[method]('routeChangeError', onStop)
      }
      listen('on')
      return () => listen('off')
    },
    // The router announces a navigation some microtasks after it was asked for.
    beforeWrite: () => new Promise((resolve) => setTimeout(resolve)),
  }
}

const resolve = (url: string): URL => new URL(url, location.href)

/** The router gives each entry a key, and keeps it on a replace. */
function locate(): { readonly path: string; readonly entry: unknown } {
  return { path: location.pathname, entry: history.state?.key }
}

/** The page's route with a new query. It keeps what came from dynamic segments and rewrites, and not from the URL. */
function routeWith({ pathname, query: all, asPath }: NextRouter, query: string): string {
  const visible = fromUrl(asPath)
  const hidden = Object.fromEntries(Object.entries(all).filter(([name]) => !visible.has(name)))
  const text = [from(hidden as ValueRecord).toString(), query].filter(Boolean).join('&')
  return pathname + (text && `?${text}`)
}

/** After every render, the router sets a timer that jumps to the fragment. This one comes right behind it. */
function undoFragmentScroll(): void {
  const { scrollX: left, scrollY: top } = window
  setTimeout(() => scrollTo({ left, top, behavior: 'instant' }))
}
