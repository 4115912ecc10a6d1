'use client'

import { useRouter, useRouterState } from '@tanstack/react-router'
import { useMemo, type ReactElement } from 'react'
import { FedProvider, type RouterProviderProps } from '../fed-provider.tsx'
import { connect } from './adapter.ts'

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
  const { locate, ...feed } = useMemo(() => connect(router), [router])

  // The location moves when a navigation starts. The page changes later: with the matches or, where two paths have
  // the same ones, when the navigation is resolved.
  const page = useRouterState({
    select: ({ matches, resolvedLocation }) => `${matches.at(-1)?.pathname} ${resolvedLocation?.pathname}`,
  })
  // oxlint-disable-next-line react/exhaustive-deps
  const address = useMemo(() => locate(), [locate, page])

  return <FedProvider {...props} {...feed} address={address} />
}
