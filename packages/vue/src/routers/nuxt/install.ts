import { createStore, memoryHistory, type Adapter, type Store, type StoreOptions } from '@querent/core/store'
import { provideStore } from '../provide-store.ts'
import { browserAdapter, sparingErrorPage, unknownUntilHydrated } from './adapter.ts'
import type { NuxtApp } from './nuxt-app.ts'
import { keepOutOfPinia } from './pinia.ts'

/** The body of the module's plugin in the browser. */
export function installInBrowser(nuxtApp: NuxtApp, options: StoreOptions): void {
  install(nuxtApp, sparingErrorPage(browserAdapter(nuxtApp.$router), nuxtApp), options)
}

/** The body of the module's plugin on the server. */
export function installOnServer(nuxtApp: NuxtApp, options: StoreOptions): void {
  // A server has no address bar to write, and a page that awaited an update while prerendering would wait for ever.
  install(nuxtApp, memoryHistory(nuxtApp.$router.currentRoute.value.fullPath), options).dispose()
  keepOutOfPinia(nuxtApp)
}

function install(nuxtApp: NuxtApp, adapter: Adapter, options: StoreOptions): Store {
  const { prerenderedAt, serverRendered } = nuxtApp.payload
  const store = createStore(prerenderedAt && serverRendered ? unknownUntilHydrated(adapter, nuxtApp) : adapter, options)
  provideStore(nuxtApp.vueApp, store)
  return store
}
