'use client'

import type { Store } from '@querent/core/store'
import { createContext, type Context, type ReactElement, type ReactNode } from 'react'

type StoreContext = Context<Store | undefined>

/** All copies of the package share a context. Each React gets its own, since a context holds its renderer's state. */
function sharedContext(): StoreContext {
  const registry = globalThis as Record<symbol, WeakMap<object, StoreContext> | undefined>
  const contexts = (registry[Symbol.for('querent.contexts')] ??= new WeakMap())
  const context = contexts.get(createContext) ?? createContext<Store | undefined>(undefined)
  contexts.set(createContext, context)
  return context
}

export const StoreContext: StoreContext = /* @__PURE__ */ sharedContext()

export interface SearchParamsProviderProps {
  readonly store: Store
  readonly children?: ReactNode
}

/**
 * Gives the hooks below it a store: on a server, in a test, or to set options. In a browser it is optional.
 *
 * @example
 * const page = (url: string, app: ReactNode) => (
 *   <SearchParamsProvider store={createStore(memoryHistory(url))}>{app}</SearchParamsProvider>
 * )
 */
export function SearchParamsProvider({ store, children }: SearchParamsProviderProps): ReactElement {
  if (!store) {
    throw new TypeError(
      "SearchParamsProvider: expected the prop store; with a router, import it from that router's entry, such as @querent/react/react-router",
    )
  }
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>
}
