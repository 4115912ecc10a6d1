'use client'

import { format, parse } from '@querent/core'
import type { Snapshot, Store } from '@querent/core/store'
import { useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { StoreContext } from '../context.ts'

/**
 * The query that the server rendered with, from the `<meta>` that it left; `undefined` on a prerendered page. The
 * address bar cannot tell: the HTML may be older than the request, and Next regroups the pairs on a server.
 */
export function readServedQuery(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content
}

interface ServedQueryProviderProps {
  /** Called when the first hook below needs it. */
  readonly query: () => string | undefined
  readonly children?: ReactNode
}

/** Passes on the store above it, with the server's query as the one that HTML is rendered and hydrated from. */
export function ServedQueryProvider({ query, children }: ServedQueryProviderProps): ReactElement {
  const outer = useContext(StoreContext) as Store
  const [getServerSnapshot] = useState(() => {
    let served: Snapshot | undefined
    return () => (served ??= servedSnapshot(query(), outer.getSnapshot()))
  })
  const store = useMemo(() => ({ ...outer, getServerSnapshot }), [outer, getServerSnapshot])
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>
}

function servedSnapshot(query: string | undefined, current: Snapshot): Snapshot {
  const params = parse(`?${query ?? ''}`, { maxLength: Infinity })
  // Next's server does not always know the path, and links must hydrate as it rendered them.
  const served = { params, path: '', ready: query !== undefined, pending: false }
  // With the store's own value, nothing renders again after hydration.
  return format(served.params) === format(current.params) ? { ...served, params: current.params } : served
}
