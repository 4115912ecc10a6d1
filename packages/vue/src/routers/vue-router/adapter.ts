import { splitUrl } from '@querent/core/binding'
import type { Adapter, Address } from '@querent/core/store'
import { queuePostFlushCb, watch } from 'vue'
import { START_LOCATION, type Router } from 'vue-router'
import { watchCalls, watchTraversals, type NavigationListener, type Start } from './navigations.ts'
import { controlScrolling } from './scrolling.ts'
import { createWriter } from './writer.ts'

/** The adapter for Vue Router. */
export function routerAdapter(router: Router): Adapter {
  const { currentRoute, options } = router
  const { write, written } = createWriter(router)
  // A memory history has no positions. There the store tells a push from a replace by its phase.
  const positionNow = () => options.history.state['position'] as number | undefined
  let route = currentRoute.value
  let position = positionNow()
  let entry = position === undefined ? undefined : {}
  /** Someone else's navigation, while it is under way. */
  let otherNavigation: Start | undefined
  let traversed = false
  let started = 0
  let startFailed = false

  function read(): Address {
    // The history moves when Back starts, so its position is taken only as a route arrives.
    if (route !== currentRoute.value) {
      route = currentRoute.value
      // A link that overtakes Back pushes its entry at the position that Back started from.
      const pushed = otherNavigation && !otherNavigation.traversed && options.history.state['replaced'] === false
      if ((pushed || position !== positionNow()) && !written.has(route)) entry = {}
      position = positionNow()
      traversed = !!otherNavigation?.traversed
      otherNavigation = undefined
    }
    // The router undoes a refused Back with a traversal that it does not report. A write must not get there first.
    const unsure = !otherNavigation && position !== positionNow()
    const phase = route === START_LOCATION && !startFailed ? 'unknown' : unsure ? 'busy' : otherNavigation?.phase
    // Vue Router's own parser misreads a stray `%` and names such as `constructor`.
    const place = { path: route.path, query: splitUrl(route.fullPath).query, fragment: route.hash }
    return { ...place, entry, index: position, traversed, phase, unsure, started }
  }

  function subscribe(listener: () => void): () => void {
    const onStart: NavigationListener = (navigation) => {
      // Record a route that has just arrived. Otherwise the next `read` would take it for the end of this navigation.
      read()
      otherNavigation = navigation
      if (!navigation.mayBeEcho) started++
      listener()
      return () => {
        if (otherNavigation !== navigation) return
        otherNavigation = undefined
        listener()
      }
    }
    const onArrival = (): void => {
      // Puts Vue's render ahead of the code that awaits a write: in Nuxt, a page's `useRoute()` changes only with it.
      queuePostFlushCb(() => {})
      listener()
    }
    router.isReady().catch(() => {
      startFailed = true
      listener()
    })
    const stops = [
      watch(currentRoute, onArrival, { flush: 'sync' }),
      ...watchCalls(router, written, onStart),
      ...watchTraversals(router, onStart),
      controlScrolling(router, written),
    ]
    return () => stops.forEach((stop) => stop())
  }

  return { read, write, back: router.back, subscribe, callsPerWrite: 2 }
}
