// The app router has no events, so these functions call `onStart` right before anything that may start a navigation. A
// transition that `onStart` begins then joins the navigation's, and React commits them together. Next's own
// `onRouterTransitionStart` would need a file in each app, and Next 15.3.
import type { useRouter } from 'next/navigation.js'

export type AppRouter = ReturnType<typeof useRouter>

/** Wraps a router so that `push`, `replace` and `refresh` call `onStart` first. A refresh passes no `href`. */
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

/** Listens on the window until `signal` aborts, and before Next and React do. */
export function listenFirst<Type extends keyof WindowEventMap>(
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
  signal: AbortSignal,
): void {
  for (const type of types) addEventListener(type, listener, { capture: true, signal })
}

/** The `href` of the link, in HTML or SVG, that an event has happened in. */
function hrefOf(event: Event): string | undefined {
  const link = (event.composedPath() as Partial<Element>[]).find(({ localName }) => localName === 'a')
  return link?.getAttribute?.('href') ?? undefined
}

/** Tells of each click and submit that the app takes over from the browser. A `<Link>` can wrap any element. */
export function watchPrevented(onStart: (href?: string) => void, signal: AbortSignal): void {
  function watch(event: Event): void {
    // A later listener would be too late: React closes a transition in the microtask that follows its own.
    event.preventDefault = () => {
      Event.prototype.preventDefault.call(event)
      onStart(hrefOf(event))
    }
  }
  listenFirst(['click', 'submit'], watch, signal)
}

/** Tells of each `popstate` that the browser sends, and whether a click on a plain link has caused it. */
export function watchHistory(onPopState: (state: unknown, byLink: boolean) => void, signal: AbortSignal): void {
  let byLink = false
  function click(event: Event): void {
    byLink = !!hrefOf(event)
    setTimeout(() => (byLink = false))
  }
  listenFirst(['click'], click, signal)
  // Hosts such as single-spa echo each history call as an event of their own.
  listenFirst(['popstate'], (event) => event.isTrusted && onPopState(event.state, byLink), signal)
}
