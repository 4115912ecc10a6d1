import { defaultStore } from '@querent/core/binding'
import type { Store } from '@querent/core/store'
import { hasInjectionContext, inject } from 'vue'
import { STORE } from './plugin.ts'

/** The app's store, or else the one on the address bar. */
export function useStore(): Store {
  return (hasInjectionContext() && inject(STORE, undefined)) || defaultStore()
}
