import type { Adapter, Address, Navigation, Outcome } from '@querent/core/store'
import { queuePostFlushCb, watch } from 'vue'
import {
  isNavigationFailure,
  NavigationFailureType,
  START_LOCATION,
  type HistoryState,
  type RouteLocationRaw,
  type Router,
} from 'vue-router'
import { queryOf, replaceQuery } from './full-path.ts'
import { keepSpelling } from './keep-spelling.ts'
import { watchCalls, watchTraversals, type NavigationListener } from './navigations.ts'
import { parseQuery } from './query-codec.ts'
import { controlScrolling } from './scrolling.ts'

/** What Vue Router keeps in an entry's state for itself. */
const ROUTER_STATE = ['back', 'current', 'forward', 'position', 'replaced', 'scroll']

/** The adapter for Vue Router. Each push and traversal is seen as it starts, so its addresses need no `entry`. */
export function routerAdapter(router: Router): Adapter {
  const scrolling = controlScrolling(router)
  /** Someone else's navigation. It is over as soon as the router is no longer at `from`. */
  let foreign: { readonly phase: Address['phase']; readonly from: unknown } | undefined
  let own: { readonly location: RouteLocationRaw; readonly abandon: () => void } | undefined
  let startFailed = false

  function read(): Address {
    const route = router.currentRoute.value
    const address = { path: route.path, query: queryOf(route.fullPath) }
    if (route === START_LOCATION && !startFailed) return { ...address, phase: 'unknown' }
    return { ...address, phase: foreign?.from === route ? foreign.phase : undefined }
  }

  function write(query: string, { history, scroll }: Navigation): Promise<Outcome | void> {
    const route = router.currentRoute.value
    if (route === START_LOCATION) return Promise.resolve('blocked')

    return new Promise((resolve, reject) => {
      const location = {
        path: route.path,
        query: (router.options.parseQuery ?? parseQuery)(query),
        hash: route.hash,
        state: entryState(router),
        replace: history === 'replace',
        // The router's test for a duplicate goes by its own reading of the query.
        force: true,
      }
      const stops = [keepSpelling(router, location, replaceQuery(route.fullPath, query)), scrolling.decide(scroll)]
      const stop = (): void => stops.forEach((stop) => stop())
      own = {
        location,
        // An overtaken navigation ends only when its guard does, which may be never.
        abandon() {
          stop()
          resolve()
        },
      }
      router.push(location).then(outcomeOf).finally(stop).then(resolve, reject)
    })
  }

  function subscribe(listener: () => void): () => void {
    const onStart: NavigationListener = (phase) => {
      const started = (foreign = { phase, from: router.currentRoute.value })
      own?.abandon()
      listener()
      return () => {
        if (foreign === started) foreign = undefined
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
      watch(router.currentRoute, onArrival, { flush: 'sync' }),
      watchCalls(router, (to) => to === own?.location, onStart),
      watchTraversals(router, onStart),
      scrolling.stop,
    ]
    return () => stops.forEach((stop) => stop())
  }

  return { read, write, subscribe, callsPerWrite: 2 }
}

function outcomeOf(failure: unknown): Outcome | void {
  if (!failure) return 'written'
  if (isNavigationFailure(failure, NavigationFailureType.aborted)) return 'blocked'
}

function entryState({ options: { history } }: Router): HistoryState {
  // A web history's copy misses what the app has put in the entry with `replaceState`.
  const state: HistoryState | null = 'position' in history.state ? window.history.state : history.state
  return Object.fromEntries(Object.entries(state ?? {}).filter(([key]) => !ROUTER_STATE.includes(key)))
}
