'use client'

import { useRouter, useRouterState } from '@tanstack/react-router'
import { useMemo, useState, type ReactElement } from 'react'
import { AdapterProvider, type RouterProviderProps } from '../adapter-provider.tsx'
import { connect } from './adapter.ts'
import { loadedKey } from './downloads.ts'

/**
 * Connects the hooks below it to TanStack Router. It goes in the root route, and its props are the store's options.
 *
 * @example
 * import { createRootRoute, Outlet } from '@tanstack/react-router'
 *
 * const root = createRootRoute({
 *   component: () => (
 *     <SearchParamsProvider history="push">
 *       <Outlet />
 *     </SearchParamsProvider>
 *   ),
 * })
 */
export function SearchParamsProvider(props: RouterProviderProps): ReactElement {
  const router = useRouter()
  const [adapter] = useState(() => connect(router))

  // The location moves when a navigation starts. The page changes later: with the matches or, where two paths have
  // the same ones, when the navigation is resolved.
  const page = useRouterState({
    select: ({ matches, resolvedLocation }) => `${matches.at(-1)?.pathname} ${resolvedLocation?.pathname}`,
  })
  // oxlint-disable-next-line react/exhaustive-deps
  const address = useMemo(() => adapter.locate(), [adapter, page])
  // Each render refreshes the store, whose writes wait while a navigation loads.
  useRouterState({ select: loadedKey })

  return <AdapterProvider {...props} adapter={adapter} address={address} />
}
