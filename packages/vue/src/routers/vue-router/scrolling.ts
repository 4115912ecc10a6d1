import { watch } from 'vue'
import type { RouteLocationNormalized, Router, RouterScrollBehavior } from 'vue-router'
import type { Written } from './writer.ts'

/**
 * Applies a write's `scroll` option, which Vue Router's navigations lack. The router reads `scrollBehavior` right after
 * it sets the route, so this replaces that function for a moment. The replacement decides for the store's writes, and
 * calls the app's function for all other navigations.
 */
export function controlScrolling({ currentRoute, options }: Router, written: Written): () => void {
  let scroll: boolean | undefined
  /**
   * The pending result of the app's `scrollBehavior`. The router drops it if the route changes, so a write that does
   * not scroll returns it as its own.
   */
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
