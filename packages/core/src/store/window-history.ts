import { splitUrl, withQuery } from '../params/url-parts.ts'
import type { Adapter, Address } from './adapter.ts'

/** An adapter for the window's history. `locate` and `place` say where in the URL the query lives. */
function windowHistory(locate: (href: string) => Address, place: (href: string, query: string) => string): Adapter {
  // Absent from older browsers, where other code's `pushState` is seen only when the store next reads the address.
  const { navigation } = window as { navigation?: Navigation }
  let departures = 0

  return {
    read: () => ({
      ...locate(location.href),
      entry: `${navigation?.currentEntry?.key ?? history.length} ${departures}`,
    }),
    write(query, { history: mode, scroll }) {
      history[`${mode}State`](history.state, '', place(location.href, query))
      if (scroll) scrollTo(0, 0)
    },
    subscribe(listener) {
      const depart = (): void => {
        departures++
        listener()
      }
      // The start of a traversal or of a link to another document. No event says when such a link came to nothing,
      // as a download does, so this cancels what is pending but is no lasting phase.
      const start = ({ navigationType: type, destination }: NavigateEvent): void => {
        if (type === 'traverse' || (type === 'push' && !destination.sameDocument)) depart()
      }
      const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
        window[method]('popstate', navigation?.currentEntry ? listener : depart)
        navigation?.[method]('currententrychange', listener)
        navigation?.[method]('navigate', start as EventListener)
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
  return windowHistory(
    (href) => splitUrl(routeOf(href)),
    (href, query) => `${href.replace(/#.*/s, '')}#${withQuery(routeOf(href), query)}`,
  )
}
