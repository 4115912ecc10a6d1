import type { Router } from 'vue-router'

/** A route as the object that can also carry state. */
export function partsOf(router: Router, route: string) {
  const { path, query, hash } = router.resolve(route)
  return { path, query, hash }
}
