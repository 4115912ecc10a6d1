'use client'

import type { Store } from '@querent/core/store'
import type { ReactElement, ReactNode } from 'react'
import { StoreContext } from './context.ts'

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
