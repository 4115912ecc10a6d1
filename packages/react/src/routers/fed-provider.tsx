'use client'

import { createStore, type Adapter, type Address, type StoreOptions } from '@querent/core/store'
import { useEffect, useInsertionEffect, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react'
import { SearchParamsProvider } from '../provider.tsx'
import { createPageStore } from './page-store.ts'

/** The props of every router's provider. The options are read once, when it mounts. */
export interface RouterProviderProps extends StoreOptions {
  readonly children?: ReactNode
}

/** What a router's provider knows in one render. */
interface Feed extends Pick<Adapter, 'write'> {
  /** Where the router's hooks say that it is. */
  readonly address: Address
  /** Adds what the hooks do not say to the address that React last committed. */
  readonly amend?: ((committed: Address) => Address) | undefined
  /** Resolves once a navigation that has already started would show in the address. A write gives way to it. */
  readonly beforeWrite?: (() => Promise<void>) | undefined
}

interface FedProviderProps extends RouterProviderProps, Feed, Pick<Adapter, 'callsPerWrite'> {
  /** Reports changes of what `amend` adds. */
  readonly subscribe?: Adapter['subscribe'] | undefined
}

// React 18 warns of layout effects on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Provides a store for a router whose pages React renders before the store can hear of them. */
export function FedProvider(props: FedProviderProps): ReactElement {
  const { address, amend, beforeWrite, write, callsPerWrite, subscribe, children, ...options } = props
  const feed: Feed = { address, amend, beforeWrite, write }

  const [{ committed, store }] = useState(() => {
    const committed: Committed = { feed, mounted: true }
    return { committed, store: createStore({ ...fedAdapter(committed), callsPerWrite }, options) }
  })

  const [page, setPage] = useState(() => ({ path: address.path, store: createPageStore(store, address) }))
  if (page.path !== address.path) setPage({ path: address.path, store: createPageStore(store, address) })
  else page.store.preview(address.query === committed.feed.address.query ? undefined : address)

  // Insertion effects run before any child's effect can write, and neither StrictMode nor Suspense tears them down.
  // They may not schedule a render, so listeners are told later.
  useInsertionEffect(() => {
    Object.assign(committed, { feed, mounted: true })
    page.store.preview(undefined)
    return () => void Object.assign(committed, { mounted: false })
  })
  useCommitEffect(() => store.refresh())
  useCommitEffect(() => subscribe?.(store.refresh), [subscribe, store])
  useEffect(() => store.refresh, [store])

  return <SearchParamsProvider store={page.store}>{children}</SearchParamsProvider>
}

interface Committed {
  feed: Feed
  mounted: boolean
}

function fedAdapter(committed: Committed): Adapter {
  function read(): Address {
    const { address, amend } = committed.feed
    return committed.mounted ? (amend?.(address) ?? address) : { ...address, phase: 'leaving' }
  }

  return {
    read,
    write(query, navigation) {
      const before = read()
      const { beforeWrite, write } = committed.feed
      if (!beforeWrite) return write(query, navigation)
      // If the router has moved, the store either cancels this write or makes it again on the new query.
      return beforeWrite().then(() => (isSame(before, read()) ? committed.feed.write(query, navigation) : undefined))
    },
    subscribe: () => () => {},
  }
}

function isSame(a: Address, b: Address): boolean {
  return a.path === b.path && a.query === b.query && a.entry === b.entry && a.phase === b.phase
}
