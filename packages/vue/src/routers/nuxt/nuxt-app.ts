import type { App, Ref } from 'vue'
import type { Router } from 'vue-router'

/** What is used of Nuxt's own type, which resolves only inside a Nuxt project. */
export interface NuxtApp {
  readonly vueApp: App
  readonly $router: Router
  readonly $pinia?: { readonly state: Ref<Record<string, Record<string, object>>> }
  readonly payload: { readonly serverRendered?: boolean; readonly prerenderedAt?: number; readonly error?: unknown }
  readonly hooks: {
    hookOnce(name: 'app:beforeMount' | 'app:suspense:resolve' | 'app:rendered', callback: () => void): unknown
  }
}
