import type { NextRouter } from 'next/router.js'

/**
 * Back and Forward from one shallow entry to another keep the page's props, even if the two had different ones. This
 * makes the router load them in that case. Returns the function that stops it.
 */
export function preventStaleProps(events: NextRouter['events']): () => void {
  /** Stands for the props on screen. */
  let shown = { path: location.pathname }
  const propsOfEntry = new Map<unknown, object>([[history.state?.key, shown]])

  // The router reads `shallow` back from the object that it passes here, so changing it forces a load. Nothing else
  // would do: `beforePopState` holds only one callback, which is the app's, and a later navigation to the same URL
  // loads nothing if that has a fragment.
  function start(_url: string, navigation: { shallow: boolean }): void {
    const key = history.state?.key
    if (key && propsOfEntry.get(key) !== shown) navigation.shallow = false
  }

  function note(keepsProps: boolean): void {
    // The router changes the history right after it says so.
    queueMicrotask(() => {
      if (!keepsProps || shown.path !== location.pathname) shown = { path: location.pathname }
      propsOfEntry.set(history.state?.key, shown)
    })
  }

  const change = (_url: string, { shallow }: { shallow: boolean }): void => note(shallow)
  const changeFragment = (): void => note(true)

  function listen(method: 'on' | 'off'): void {
    events[method]('routeChangeStart', start)
    events[method]('beforeHistoryChange', change)
    events[method]('hashChangeStart', changeFragment)
  }
  listen('on')
  return () => listen('off')
}
