'use client'

import { equals, from, fromUrl } from '@querent/core'
import type { Address } from '@querent/core/store'
import { usePathname, useRouter, useSearchParams } from 'next/navigation.js'
import { useContext, useInsertionEffect, useMemo, useState, type ReactElement } from 'react'
import { StoreContext } from '../../provider.tsx'
import { FedProvider, type RouterProviderProps } from '../fed-provider.tsx'
import { connect } from './adapter.ts'
import { createIdleWatch, IdleSensor } from './idle.tsx'
import { RequestQuery } from './request-query.tsx'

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
  if (typeof document === 'undefined') return <ServerProvider {...options}>{content}</ServerProvider>
  return <BrowserProvider {...options}>{content}</BrowserProvider>
}

/** Calls none of Next's URL hooks, which would cost a prerendered page its HTML. */
function ServerProvider({ children, ...options }: RouterProviderProps): ReactElement {
  return (
    <FedProvider {...options} address={{ path: '', query: '', phase: 'unknown' }} write={() => {}}>
      {/* The sensor's place, which `useId` counts. */}
      {null}
      {children}
    </FedProvider>
  )
}

function BrowserProvider({ children, ...options }: RouterProviderProps): ReactElement {
  const router = useRouter()
  const path = usePathname()
  const params = useSearchParams()
  const address = useMemo((): Address => ({ path, query: spell(params) }), [path, params])

  const [idle] = useState(createIdleWatch)
  const [{ arrive, ...feed }] = useState(() => connect(router, idle))
  useInsertionEffect(arrive, [arrive, path])

  return (
    <FedProvider {...options} {...feed} address={address}>
      <IdleSensor watch={idle} />
      {children}
    </FedProvider>
  )
}

/** Next's hook has lost the spelling. The address bar has it, unless this is a navigation that is yet to commit. */
function spell(params: URLSearchParams): string {
  return equals(fromUrl(location), from(params)) ? location.search.slice(1) : params.toString()
}
