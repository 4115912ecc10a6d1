import type { Router } from 'vue-router'

/**
 * Makes the next navigation to `printed` arrive at exactly `fullPath`. Only a location object can ask for a replace or
 * carry state, and the router prints such an object anew: that regroups pairs, loses bytes that are not UTF-8 and
 * respells the fragment. Returns the function that stops waiting for the navigation.
 */
export function keepSpelling(router: Router, printed: string, fullPath: string): () => void {
  const stop = router.beforeEach((to) => {
    if (to.fullPath !== printed) return
    stop()
    Object.assign(to, { fullPath, href: router.options.history.createHref(fullPath) })
  })
  return stop
}
