import type { RouteLocationNormalized, RouteLocationOptions, Router } from 'vue-router'
import type { Written } from './writer.ts'

/** Gets the kind of a navigation that has started, and returns the function to call when it is over. */
export type NavigationListener = (start: Start) => () => void

export interface Start {
  readonly phase: 'leaving' | 'busy'
  readonly traversed?: boolean
  readonly mayBeEcho?: boolean
}

/** The functions that end the watching. */
type Stops = (() => void)[]

/**
 * Reports other code's calls of `push` and `replace`. A guard cannot do this: it is not told a push from a replace, and
 * it runs after the app's guards, during which a write would cancel the navigation.
 */
export function watchCalls(router: Router, written: Written, onStart: NavigationListener): Stops {
  return (['push', 'replace'] as const).map((method) => {
    const original = router[method]
    const watched: Router[typeof method] = (to) => {
      const navigation = original(to)
      if (written.has(to as object)) return navigation
      const replaces = method === 'replace' || (to as RouteLocationOptions).replace === true
      return navigation.finally(onStart({ phase: replaces ? 'busy' : 'leaving' }))
    }
    router[method] = watched
    return () => {
      if (router[method] === watched) router[method] = original
    }
  })
}

/** Reports Back and Forward, and what the router takes for them: a host's `popstate` that echoes a history call. */
export function watchTraversals(router: Router, onStart: NavigationListener): Stops {
  let traversal: { readonly fullPath: string; readonly stops: Stops } | undefined

  function stop(): void {
    for (const stop of traversal?.stops.splice(0) ?? []) stop()
  }

  function onEnd(to: RouteLocationNormalized): void {
    if (to === router.currentRoute.value || (to.redirectedFrom ?? to).fullPath === traversal?.fullPath) stop()
  }

  function onError(error: unknown, to: RouteLocationNormalized): void {
    // The router logs an error only while it has no handler, and this one must not hide it.
    console.error(error)
    onEnd(to)
  }

  return [
    // Added once, because Vue Router 4.2 skips a hook when the one before it is removed while they run.
    router.afterEach(onEnd),
    router.options.history.listen((location, _from, { delta }) => {
      if (!router.listening) return
      const end = onStart({ phase: 'leaving', traversed: true, mayBeEcho: delta >= 0 })
      stop()
      traversal = { fullPath: router.resolve(location).fullPath, stops: [end, router.onError(onError)] }
    }),
    stop,
  ]
}
