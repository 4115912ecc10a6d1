import { withQuery } from '@querent/core/binding'
import { browserHistory, type Adapter } from '@querent/core/store'
import { toRaw } from 'vue'
import type { Router } from 'vue-router'
import { routerAdapter } from '../vue-router/adapter.ts'
import { keepSpelling } from '../vue-router/keep-spelling.ts'
import type { NuxtApp } from './nuxt-app.ts'

/** The adapter for Nuxt's router in a browser. */
export function browserAdapter(router: Router): Adapter {
  if (!router.options.history) return pagelessAdapter(router)
  // Nuxt navigates to the first route once more, as an object.
  const { path, query, hash, fullPath } = router.currentRoute.value
  keepSpelling(router, router.resolve({ path, query, hash }).fullPath, fullPath)
  return routerAdapter(router)
}

/** An app without pages has a small stand-in for Vue Router, which writes text to the address bar as it is. */
function pagelessAdapter(router: Router): Adapter {
  const adapter = browserHistory()
  return {
    ...adapter,
    async write(query, { history, scroll }) {
      await router[history](withQuery(router.currentRoute.value.fullPath, query))
      if (scroll) scrollTo(0, 0)
    },
  }
}

/**
 * Cancels the write of an update that was made before Nuxt's error page appeared, since any navigation clears that
 * page.
 */
export function sparingErrorPage(adapter: Adapter, { payload }: NuxtApp): Adapter {
  return {
    ...adapter,
    // Unwrapped, or an effect that makes an update would depend on the error.
    read: () => ({ ...adapter.read(), notice: toRaw(payload).error }),
    write: (query, navigation) =>
      navigation.late && payload.error ? Promise.resolve('cancelled') : adapter.write(query, navigation),
  }
}

/** Nuxt takes the query off a prerendered page while it hydrates, and then puts it back over any write. */
export function unknownUntilHydrated(adapter: Adapter, { hooks }: NuxtApp): Adapter {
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
