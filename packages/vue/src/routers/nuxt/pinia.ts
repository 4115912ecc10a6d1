import { toRaw } from 'vue'
import { urlBacked } from '../../url-backed.ts'
import type { NuxtApp } from './nuxt-app.ts'

/**
 * Leaves what the URL backs out of the state that the server sends for Pinia's stores. Pinia would assign that copy
 * while it hydrates, and each assignment is a write.
 */
export function keepOutOfPinia(nuxtApp: NuxtApp): void {
  nuxtApp.hooks.hookOnce('app:rendered', () => {
    for (const state of Object.values(nuxtApp.$pinia?.state.value ?? {})) {
      for (const [key, value] of Object.entries(toRaw(state))) if (urlBacked.has(toRaw(value))) delete state[key]
    }
  })
}
