import type { Store } from '@querent/core/store'
import type { InjectionKey, ObjectPlugin } from 'vue'

export const STORE: InjectionKey<Store> = /* @__PURE__ */ Symbol.for('querent.vue.store')

export interface SearchParamsPluginOptions {
  readonly store: Store
}

/**
 * Gives an app's composables a store: on a server, in a test, or to set options. In a browser it is optional.
 *
 * @example
 * createSSRApp({}).use(searchParamsPlugin, { store: createStore(memoryHistory('/shop?page=2')) })
 */
export const searchParamsPlugin: ObjectPlugin<[SearchParamsPluginOptions]> = {
  install(app, options) {
    if (!options?.store)
      throw new TypeError(
        'searchParamsPlugin: expected the option { store }; for { router }, import it from @querent/vue/vue-router',
      )
    app.provide(STORE, options.store)
  },
}
