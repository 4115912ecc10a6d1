import type { RouteLocationNormalized, RouteLocationRaw, Router } from 'vue-router'

/** Gets the kind of a navigation that has started, and returns the function to call when it is over. */
export type NavigationListener = (phase: 'leaving' | 'busy') => () => void

/**
 * Reports calls of `push` and `replace`, but for those that `isOwn` claims. A guard cannot do this: it is not told a
 * push from a replace, and it runs after the app's guards, during which a write would cancel the navigation.
 */
export function watchCalls(
  router: Router,
  isOwn: (to: RouteLocationRaw) => boolean,
  onStart: NavigationListener,
): () => void {
  const stops = (['push', 'replace'] as const).map((method) => {
    const original = router[method]
    const watched: Router[typeof method] = (to) => {
      const navigation = original(to)
      if (isOwn(to)) return navigation
      const replaces = method === 'replace' || (typeof to === 'object' && to.replace)
      const stays = replaces && router.resolve(to).path === router.currentRoute.value.path
      return navigation.finally(onStart(stays ? 'busy' : 'leaving'))
    }
    router[method] = watched
    return () => {
      if (router[method] === watched) router[method] = original
    }
  })
  return () => stops.forEach((stop) => stop())
}

/** Reports Back and Forward. */
export function watchTraversals(router: Router, onStart: NavigationListener): () => void {
  return router.options.history.listen((location) => {
    if (!router.listening) return
    const { fullPath } = router.resolve(location)
    const isThis = (to: RouteLocationNormalized): boolean => (to.redirectedFrom ?? to).fullPath === fullPath

    const stops = [
      router.afterEach((to, _from, failure) => {
        if (isThis(to) || !failure) end()
      }),
      router.onError((error, to) => {
        // The router logs an error only while it has no handler, and this one must not hide it.
        console.error(error)
        if (isThis(to)) end()
      }),
      onStart('leaving'),
    ]
    const end = (): void => stops.forEach((stop) => stop())
  })
}
