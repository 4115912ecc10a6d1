import { snapshotAsLinked } from '@querent/core/binding'
import { createStore, type Snapshot, type Store, type StoreOptions } from '@querent/core/store'
import type { ObjectPlugin } from 'vue'
import type { Router } from 'vue-router'
import { provideStore } from '../provide-store.ts'
import { routerAdapter } from './adapter.ts'

export interface SearchParamsPluginOptions extends StoreOptions {
  readonly router: Router
}

/**
 * Makes an app's composables read and write through Vue Router. The other options are the store's.
 *
 * @example
 * import { createRouter, createWebHistory } from 'vue-router'
 *
 * function install(app: App) {
 *   const router = createRouter({ history: createWebHistory(), routes: [] })
 *   app.use(router).use(searchParamsPlugin, { router, history: 'push' })
 * }
 */
export const searchParamsPlugin: ObjectPlugin<[SearchParamsPluginOptions]> = {
  install(app, options) {
    if (!options?.router?.currentRoute) {
      throw new TypeError('searchParamsPlugin: expected the option { router }, the result of createRouter')
    }
    provideStore(app, startingAtFirstRender(createStore(routerAdapter(options.router), options)))
  },
}

/**
 * Takes the server's snapshot at the first render. When the plugin is installed the router may not have its route yet,
 * on a server or in the app that hydrates.
 */
function startingAtFirstRender(store: Store): Store {
  let first: Snapshot | undefined
  return { ...store, getServerSnapshot: () => (first ??= snapshotAsLinked(store)) }
}
