'use client'

import { createStore, type Adapter, type Address, type StoreOptions } from '@querent/core/store'
import { useEffect, useInsertionEffect, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react'
import { SearchParamsProvider } from '../provider.tsx'
import { createPageStore } from './page-store.ts'

/** The props of every router's provider. The options are read once, when it mounts. */
export interface RouterProviderProps extends StoreOptions {
  readonly children?: ReactNode
}

interface FedProviderProps extends RouterProviderProps, Pick<Adapter, 'write' | 'callsPerWrite'> {
  /** Where the router's hooks say that it is, in this render. */
  readonly address: Address
}

// React 18 warns of layout effects on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Provides a store for a router that cannot be subscribed to, and only feeds hooks. */
export function FedProvider({ address, write, callsPerWrite, children, ...options }: FedProviderProps): ReactElement {
  const [{ committed, store }] = useState(() => {
    const committed = { address, write }
    const adapter: Adapter = {
      read: () => committed.address,
      write: (query, navigation) => committed.write(query, navigation),
      subscribe: () => () => {},
      callsPerWrite,
    }
    return { committed, store: createStore(adapter, options) }
  })

  const [page, setPage] = useState(() => ({ path: address.path, store: createPageStore(store, address) }))
  if (page.path !== address.path) setPage({ path: address.path, store: createPageStore(store, address) })
  else page.store.preview(address.query === committed.address.query ? undefined : address)

  // Before any child's effect can write. Listeners may not be told yet: that would schedule a render.
  useInsertionEffect(() => {
    Object.assign(committed, { address, write })
    page.store.preview(undefined)
  })
  useCommitEffect(() => store.refresh())

  return <SearchParamsProvider store={page.store}>{children}</SearchParamsProvider>
}
