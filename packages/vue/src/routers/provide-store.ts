import type { Store } from '@querent/core/store'
import type { App } from 'vue'
import { STORE } from '../plugin.ts'

/** Gives the app a store that ends with it. */
export function provideStore(app: App, store: Store): void {
  app.provide(STORE, store)
  // Vue 3.4 has no `app.onUnmount`.
  const { unmount } = app
  app.unmount = () => {
    store.dispose()
    unmount()
  }
}
