import { toRaw } from 'vue'
import { urlBacked } from '../../url-backed.ts'
import type { NuxtApp } from './nuxt-app.ts'

/**
 * Removes the values that come from the URL from the Pinia state that the server sends. Pinia would assign the server's
 * copy while it hydrates, and each assignment would write the URL.
 */
export function keepOutOfPinia(nuxtApp: NuxtApp): void {
  nuxtApp.hooks.hookOnce('app:rendered', () => {
    for (const state of Object.values(nuxtApp.$pinia?.state.value ?? {})) {
      for (const [key, value] of Object.entries(toRaw(state))) if (urlBacked.has(toRaw(value))) delete state[key]
    }
  })
}
