'use client'

import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime.js'
import { useParams, usePathname, useRouter, useSearchParams } from 'next/navigation.js'
import { startTransition, useContext, useInsertionEffect, useLayoutEffect, useState, type ReactElement } from 'react'
import { StoreContext } from '../../context.ts'
import { TransitionHoldContext } from '../../use-deferred-unless-held.ts'
import { AdapterProvider, type RouterAdapter, type RouterProviderProps } from '../adapter-provider.tsx'
import { connect } from './adapter.ts'
import { BeforeCommit } from './before-commit.ts'
import { RequestQuery } from './request-query.tsx'
import { INITIAL, type Marker } from './state.ts'

const ON_SERVER: RouterAdapter = { read: (shown) => shown, write() {}, subscribe: () => () => {} }

/**
 * Connects the hooks below it to the Next.js app router. It goes in the root layout, and its props are the store's
 * options. One that is inside another shares its store, and only gives the request's query to that part of the HTML.
 *
 * @example
 * const RootLayout = ({ children }: { children: ReactNode }) => (
 *   <html>
 *     <body>
 *       <SearchParamsProvider history="push">{children}</SearchParamsProvider>
 *     </body>
 *   </html>
 * )
 */
export function SearchParamsProvider({ children, ...options }: RouterProviderProps): ReactElement {
  const content = <RequestQuery>{children}</RequestQuery>
  if (useContext(StoreContext)) return content
  if (typeof document !== 'undefined') return <BrowserProvider {...options}>{content}</BrowserProvider>
  // Any of Next's URL hooks would cost a prerendered page its HTML.
  return (
    <AdapterProvider {...options} adapter={ON_SERVER} address={{ path: '', query: '', phase: 'unknown' }}>
      {content}
    </AdapterProvider>
  )
}

function BrowserProvider(props: RouterProviderProps): ReactElement {
  const router = useRouter()
  const address = { path: usePathname(), query: useSearchParams().toString() }
  // Next makes this object anew for each route that it commits, even at the same URL.
  const route = useParams()

  const [marker, setMarker] = useState<Marker>(INITIAL)
  const [adapter] = useState(() => connect(router, (next) => startTransition(() => setMarker(next))))
  useInsertionEffect(() => adapter.show(address, marker))
  useLayoutEffect(() => adapter.commit(marker.begun, route), [adapter, marker.begun, route])

  // `useRouter` may give a copy, so only its context can make every caller's router announce itself.
  return (
    <AppRouterContext.Provider value={adapter.router}>
      <TransitionHoldContext.Provider value={adapter.hold}>
        <BeforeCommit run={() => adapter.prepare(address)}>
          <AdapterProvider {...props} adapter={adapter} address={{ ...address, traversed: adapter.hasTraversed() }} />
        </BeforeCommit>
      </TransitionHoldContext.Provider>
    </AppRouterContext.Provider>
  )
}
