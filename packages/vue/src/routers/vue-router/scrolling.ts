import type { Router, RouterScrollBehavior } from 'vue-router'

export interface Scrolling {
  /** Says whether navigations scroll that end before the returned function is called. */
  readonly decide: (scroll: boolean) => () => void
  readonly stop: () => void
}

/** A navigation has no scroll option, so this answers for the store's writes, and asks the app about all others. */
export function controlScrolling(router: Router): Scrolling {
  const { options } = router
  const decisions = new WeakMap<object, boolean>()
  let installed: RouterScrollBehavior | undefined
  let uninstall: (() => void) | undefined

  function install(theirs: RouterScrollBehavior | undefined): void {
    installed = options.scrollBehavior = async (to, from, saved) => {
      const scroll = to.path === from.path ? decisions.get(to) : undefined
      if (scroll === false) return false
      return (await theirs?.(to, from, saved)) || (scroll ? { left: 0, top: 0 } : false)
    }
    uninstall = () => Object.assign(options, { scrollBehavior: theirs })
  }

  return {
    decide(scroll) {
      // Checked on each write, because Nuxt assigns the option again while it starts.
      if (!installed || options.scrollBehavior !== installed) install(options.scrollBehavior)
      return router.afterEach((to) => void decisions.set(to, scroll))
    },
    stop() {
      if (options.scrollBehavior === installed) uninstall?.()
    },
  }
}
