'use client'

import { useContext, useInsertionEffect, useMemo, type ReactElement } from 'react'
import {
  UNSAFE_DataRouterContext,
  UNSAFE_DataRouterStateContext,
  UNSAFE_NavigationContext,
  useLocation,
  useNavigationType,
} from 'react-router'
import { AdapterProvider, type RouterProviderProps } from '../adapter-provider.tsx'
import { connect } from './adapter.ts'
import { addressOf } from './location.ts'

/**
 * Connects the hooks below it to React Router. It goes inside the router: in the root route, or around `<Routes>`. Its
 * props are the store's options.
 *
 * @example
 * import { Outlet } from 'react-router'
 *
 * const Root = () => (
 *   <SearchParamsProvider history="push">
 *     <Outlet />
 *   </SearchParamsProvider>
 * )
 */
export function SearchParamsProvider(props: RouterProviderProps): ReactElement {
  const location = useLocation()
  const traversed = useNavigationType() === 'POP'
  // The public hooks learn of a navigation in a transition, which React may hold back for seconds. A write in that time
  // would undo the navigation, so the adapter asks the router itself. These contexts are exported since 6.4.
  const router = useContext(UNSAFE_DataRouterContext)?.router
  const { navigator, basename } = useContext(UNSAFE_NavigationContext)
  const blockers = useContext(UNSAFE_DataRouterStateContext)?.blockers

  const adapter = useMemo(() => connect(router, navigator, basename), [router, navigator, basename])
  useInsertionEffect(() => adapter.commit(location, blockers), [adapter, location, blockers])
  return <AdapterProvider {...props} adapter={adapter} address={{ ...addressOf(location), traversed }} />
}
