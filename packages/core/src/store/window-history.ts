import { check } from '../errors/development.ts'
import { splitUrl, withQuery } from '../params/url-parts.ts'
import type { Adapter, Address } from './adapter.ts'

/** Documents whose query no browser lets a script change, such as that of a `srcdoc` iframe. */
const FIXED_QUERY = /^(about|blob|data):/

/** An adapter for the window's history. `locate` and `place` say where in the URL the query lives. */
function windowHistory(locate: (href: string) => Address, place: (href: string, query: string) => string): Adapter {
  check('inBrowser', typeof window)
  // Absent from older browsers, where other code's `pushState` is seen only when the store next reads the address.
  const { navigation } = window as { navigation?: Navigation }
  let departures = 0
  let started = 0
  let phase: Address['phase']
  let seen: string | undefined
  /** The URL that Back or Forward last led to. A router may replace its entry with the same URL as it arrives. */
  let traversedTo: string | undefined

  function note(event: Event): void {
    switch (event.type) {
      case 'navigate':
        started++
        phase = 'busy'
        break
      case 'currententrychange': {
        const { navigationType } = event as NavigationCurrentEntryChangeEvent
        phase = undefined
        if (navigationType !== 'replace') traversedTo = navigationType === 'traverse' ? location.href : undefined
        break
      }
      case 'popstate':
        // Count only a real Back or Forward that is not known yet. Other `popstate` events echo a history call, as
        // single-spa's do, or come after the store has seen the change.
        if (!event.isTrusted || location.href === seen || navigation?.currentEntry) break
        departures++
        traversedTo = location.href
        break
      case 'pagehide':
        departures++
        started++
        phase = undefined
    }
  }

  return {
    read() {
      seen = location.href
      if (traversedTo !== seen) traversedTo = undefined
      return {
        ...locate(seen),
        entry: `${navigation?.currentEntry?.key ?? history.length} ${departures}`,
        index: navigation?.currentEntry?.index,
        traversed: !!traversedTo,
        started,
        phase,
        // No event says that a link to another document came to nothing.
        unsure: true,
      }
    },
    write(query, { history: mode, scroll }) {
      try {
        history[`${mode}State`](history.state, '', place(location.href, query))
      } catch (cause) {
        // The browser's rate limit throws the same error. That one is temporary, so rethrow it and the store retries.
        if (!FIXED_QUERY.test(location.href)) throw cause
        const message = `query: cannot be written in a document at ${location.protocol}, so use memoryHistory`
        return Promise.reject(new Error(message, { cause }))
      }
      if (scroll) scrollTo(0, 0)
      return undefined
    },
    back: () => history.back(),
    subscribe(listener) {
      function hear(event: Event): void {
        note(event)
        listener()
      }
      const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
        for (const type of ['popstate', 'pagehide']) window[method](type, hear)
        for (const type of ['navigate', 'currententrychange']) navigation?.[method](type, hear)
      }
      listen('addEventListener')
      return () => listen('removeEventListener')
    },
  }
}

/**
 * The adapter for the query in the address bar.
 *
 * @example
 * const open = () => createStore(browserHistory(), { history: 'push' })
 */
export function browserHistory(): Adapter {
  return windowHistory(splitUrl, withQuery)
}

/**
 * The adapter for apps that route in the fragment: `/#/form?q=x`.
 *
 * @example
 * const open = () => createStore(hashHistory())
 */
export function hashHistory(): Adapter {
  const routeOf = (href: string): string =>
    splitUrl(href)
      .fragment.slice(1)
      .replace(/^(?=\?|$)/, '/')
  const adapter = windowHistory(
    (href) => splitUrl(routeOf(href)),
    (href, query) => `${href.replace(/#.*/s, '')}#${withQuery(routeOf(href), query)}`,
  )
  return { ...adapter, href: (url) => `#${url}` }
}
