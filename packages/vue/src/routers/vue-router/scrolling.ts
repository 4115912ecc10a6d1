import { watch } from 'vue'
import type { RouteLocationNormalized, Router, RouterScrollBehavior } from 'vue-router'
import type { Written } from './writer.ts'

/**
 * A navigation has no scroll option. The router reads `scrollBehavior` right after it sets the route, so this stands in
 * for that moment: it answers for the store's writes, and asks the app about all others.
 */
export function controlScrolling({ currentRoute, options }: Router, written: Written): () => void {
  let scroll: boolean | undefined
  /** The app's answer, while it is still to come. The router drops it if the route changes, so a write takes it over. */
  let awaited: { readonly to: RouteLocationNormalized; readonly position: ReturnType<RouterScrollBehavior> } | undefined

  function standIn(to: RouteLocationNormalized, from: RouteLocationNormalized): void {
    // An arrival at the same address is an echo of the last one.
    if (to.fullPath !== from.fullPath) scroll = to.path === from.path ? written.get(to)?.scroll : undefined
    const theirs = options.scrollBehavior
    queueMicrotask(() => Object.assign(options, { scrollBehavior: theirs }))

    options.scrollBehavior = async (...args) => {
      if (scroll === false) {
        // Nuxt's own `scrollBehavior` gives up if its route is not the current address.
        if (awaited) awaited.to.fullPath = to.fullPath
        return awaited?.position
      }
      const asked = (awaited = { to, position: theirs?.(...args) })
      try {
        return (await asked.position) || (scroll && { left: 0, top: 0 })
      } finally {
        if (awaited === asked) awaited = undefined
      }
    }
  }

  return watch(currentRoute, standIn, { flush: 'sync' })
}
