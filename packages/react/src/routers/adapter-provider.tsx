'use client'

import { createStore, type Adapter, type Address, type StoreOptions } from '@querent/core/store'
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react'
import { StoreContext } from '../provider.tsx'
import { storeForPage } from './store-for-page.ts'

/** The props of every router's provider. The options are read once, when it mounts. */
export interface RouterProviderProps extends StoreOptions {
  readonly children?: ReactNode
}

/** An adapter for a router whose pages React renders. */
export interface RouterAdapter extends Omit<Adapter, 'read'> {
  /**
   * `shown` is the address that React last committed. The result keeps its `path`: a router that is ahead of the
   * screen is still `leaving`.
   */
  read(shown: Address): Address
}

interface AdapterProviderProps extends RouterProviderProps {
  /** Read once. It is subscribed to only while the provider is mounted. */
  readonly adapter: RouterAdapter
  /** Where the router's hooks say that it is, in this render. */
  readonly address: Address
}

/** Where an unmounted provider is. Arriving there cancels its writes. */
const NOWHERE: Address = { path: '', query: '' }

// React 18 warns of layout effects on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Makes a router's store, tells it of each address that React commits, and gives it to the hooks below. */
export function AdapterProvider({ adapter, address, children, ...options }: AdapterProviderProps): ReactElement {
  const [[store, show, subscribe]] = useState(() => {
    let shown: Address | undefined = address
    const read = (): Address => (shown ? adapter.read(shown) : NOWHERE)
    // React may throw this render away, so the subscription waits for an effect.
    const store = createStore({ ...adapter, read, subscribe: () => () => {} }, options)
    return [store, (next?: Address) => void (shown = next), () => adapter.subscribe(store.refresh)] as const
  })

  // Insertion effects run before any child's effect can write, and neither StrictMode nor Suspense tears them down.
  // They may not schedule a render, so the store is refreshed later.
  useInsertionEffect(() => {
    show(address)
    return show
  })
  useCommitEffect(subscribe, [subscribe])
  useCommitEffect(store.refresh)
  useEffect(() => store.refresh, [store])

  // oxlint-disable-next-line react/exhaustive-deps -- a new context for each query would render every hook
  const page = useMemo(() => storeForPage(store, address), [address.path])
  return <StoreContext.Provider value={page}>{children}</StoreContext.Provider>
}
