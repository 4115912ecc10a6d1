import type { useRouter } from 'next/navigation.js'

export type AppRouter = ReturnType<typeof useRouter>

// The app router has no events. These two tell of what may start a navigation, right before it does: a transition that
// `onStart` begins is then one with the navigation's, and React commits them together.

/** A router that tells of each `push`, `replace` and `refresh`, which has no `href`. */
export function announcing(router: AppRouter, onStart: (href?: string) => void): AppRouter {
  const announce =
    (method: 'push' | 'replace'): AppRouter['push'] =>
    (href, options) => {
      onStart(href)
      router[method](href, options)
    }
  function refresh(): void {
    onStart()
    router.refresh()
  }
  return { ...router, push: announce('push'), replace: announce('replace'), refresh }
}

/**
 * Tells of each link and form that the app takes over from the browser; a form has no `href`. Returns the function that
 * stops it.
 */
export function watchLinksAndForms(onStart: (href?: string) => void): () => void {
  function watch(event: Event): void {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement)
    if (!link && event.type === 'click') return
    // A later listener would be too late: React closes a transition in the microtask that follows its own.
    event.preventDefault = () => {
      Event.prototype.preventDefault.call(event)
      onStart(link?.href)
    }
  }
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of ['click', 'submit']) window[method](type, watch, true)
  }
  listen('addEventListener')
  return () => listen('removeEventListener')
}
