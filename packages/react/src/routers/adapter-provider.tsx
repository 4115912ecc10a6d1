'use client'

import { createStore, type Adapter, type Address, type Store, type StoreOptions } from '@querent/core/store'
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react'
import { StoreContext } from '../context.ts'
import { storeForPage } from './store-for-page.ts'

/** The props of every router's provider. The options are read once, when it mounts. */
export interface RouterProviderProps extends StoreOptions {
  readonly children?: ReactNode
}

/** An adapter for a router whose pages React renders. */
export interface RouterAdapter extends Omit<Adapter, 'read' | 'subscribe'> {
  /**
   * `shown` is the address that React last committed. While the result has another `path`, the page on screen keeps
   * its value, and its updates are cancelled.
   */
  read(shown: Address): Address
  /** As an `Adapter`'s, and given the store that listens. */
  subscribe(listener: () => void, store: Store): () => void
}

interface AdapterProviderProps extends RouterProviderProps {
  /** It is subscribed to only while the provider is mounted. Its `lag` and `callsPerWrite` are read once. */
  readonly adapter: RouterAdapter
  /** Where the router's hooks say that it is, in this render. */
  readonly address: Address
}

/** The address of an unmounted provider. The store takes it for another page, and so cancels its writes. */
const NOWHERE: Address = { path: '', query: '' }

// React 18 warns of layout effects on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Makes a router's store, tells it of each address that React commits, and gives it to the hooks below. */
export function AdapterProvider({ adapter, address, children, ...options }: AdapterProviderProps): ReactElement {
  const [[store, commit]] = useState(() => createCommittedStore({ adapter, address }, options))

  // Insertion effects run before any child's effect can write, and neither StrictMode nor Suspense tears them down.
  // They may not schedule a render, so the store is refreshed later.
  useInsertionEffect(() => {
    commit({ adapter, address })
    return commit
  })
  useCommitEffect(() => adapter.subscribe(store.refresh, store), [adapter, store])
  useCommitEffect(store.refresh)
  useEffect(() => store.refresh, [store])

  // oxlint-disable-next-line react/exhaustive-deps -- a new context for each query would render every hook
  const page = useMemo(() => storeForPage(store, address), [address.path, address.phase])
  return <StoreContext.Provider value={page}>{children}</StoreContext.Provider>
}

type Committed = Pick<AdapterProviderProps, 'adapter' | 'address'>

/** A store, and the function that gives it the provider's committed props, or none once it has unmounted. */
function createCommittedStore(first: Committed, options: StoreOptions): [Store, (props?: Committed) => void] {
  let committed: Committed | undefined = first
  let mounted = false
  const adapter: Adapter = {
    ...first.adapter,
    read() {
      const address = committed?.adapter.read(committed.address) ?? NOWHERE
      // The store of a render that React throws away must not write what its extensions have added.
      return mounted ? address : { ...address, phase: address.phase ?? 'busy', unsure: false }
    },
    write: (query, navigation) => committed?.adapter.write(query, navigation),
    ...(first.adapter.back && { back: () => committed?.adapter.back?.() }),
    // React may throw this render away, so the provider subscribes in an effect.
    subscribe: () => () => {},
  }
  function commit(props?: Committed): void {
    committed = props
    mounted = true
  }
  return [createStore(adapter, options), commit]
}
