import { browserHistory, createStore, memoryHistory, type Adapter, type StoreOptions } from '@querent/core/store'
import type { App } from 'vue'
import type { Router } from 'vue-router'
import { STORE } from '../../plugin.ts'
import { replaceQuery } from '../vue-router/full-path.ts'
import { keepSpelling } from '../vue-router/keep-spelling.ts'
import { routerAdapter } from '../vue-router/adapter.ts'

/** What is used of Nuxt's own type, which resolves only inside a Nuxt project. */
interface NuxtApp {
  readonly vueApp: App
  readonly $router: Router
  readonly ssrContext?: unknown
  readonly payload: { readonly serverRendered?: boolean; readonly prerenderedAt?: number }
  readonly hooks: { hookOnce(name: 'app:beforeMount' | 'app:suspense:resolve', callback: () => void): unknown }
}

/** The body of the plugin that the module adds. */
export function installStore(nuxtApp: NuxtApp, options: StoreOptions): void {
  const { vueApp, $router: router, ssrContext, payload } = nuxtApp
  const adapter = ssrContext ? memoryHistory(router.currentRoute.value.fullPath) : browserAdapter(router)
  const prerendered = payload.prerenderedAt && payload.serverRendered
  const store = createStore(prerendered ? unknownUntilHydrated(adapter, nuxtApp) : adapter, options)

  vueApp.provide(STORE, store)
  // A server has no address bar to write, and a page that awaited an update while prerendering would wait for ever.
  if (ssrContext) store.dispose()
  else vueApp.onUnmount(store.dispose)
}

function browserAdapter(router: Router): Adapter {
  if (!router.options.history) return pagelessAdapter(router)
  // Nuxt navigates to the first route once more, as an object.
  const { path, query, hash, fullPath } = router.currentRoute.value
  keepSpelling(router, { path, query, hash }, fullPath)
  return routerAdapter(router)
}

/** An app without pages has a small stand-in for Vue Router, which writes text to the address bar as it is. */
function pagelessAdapter(router: Router): Adapter {
  const adapter = browserHistory()
  return {
    ...adapter,
    async write(query, { history, scroll }) {
      await router[history](replaceQuery(router.currentRoute.value.fullPath, query))
      if (scroll) scrollTo(0, 0)
    },
  }
}

/** Nuxt takes the query off a prerendered page while it hydrates, and then puts it back over any write. */
function unknownUntilHydrated(adapter: Adapter, { hooks }: NuxtApp): Adapter {
  let hydrated = false
  return {
    ...adapter,
    read: () => (hydrated ? adapter.read() : { ...adapter.read(), query: '', phase: 'unknown' }),
    subscribe(listener) {
      // Added this late so as to run after Nuxt's own hook, which restores the query.
      hooks.hookOnce('app:beforeMount', () => {
        hooks.hookOnce('app:suspense:resolve', () => {
          hydrated = true
          listener()
        })
      })
      return adapter.subscribe(listener)
    },
  }
}
