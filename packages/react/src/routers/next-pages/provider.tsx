'use client'

import Head from 'next/head.js'
import { useRouter } from 'next/router.js'
import { useInsertionEffect, useState, type ReactElement } from 'react'
import { AdapterProvider, type RouterProviderProps } from '../adapter-provider.tsx'
import { readServedQuery, ServedQueryProvider } from '../served-query.tsx'
import { connect } from './adapter.ts'

const META_NAME = 'querent'

/**
 * Connects the hooks below it to the Next.js pages router. It goes in `_app`, and its props are the store's options.
 *
 * @example
 * import type { AppProps } from 'next/app'
 *
 * const App = ({ Component, pageProps }: AppProps) => (
 *   <SearchParamsProvider history="push">
 *     <Component {...pageProps} />
 *   </SearchParamsProvider>
 * )
 */
export function SearchParamsProvider({ children, ...options }: RouterProviderProps): ReactElement {
  const router = useRouter()
  const [adapter] = useState(connect)
  const address = adapter.addressOf(router)
  useInsertionEffect(() => adapter.commit(router, address.path), [adapter, router, address.path])

  // `isReady` will not do in a browser: it is true from the start on a static page that is opened without a query.
  const [served] = useState(() => {
    if (typeof document !== 'undefined') return readServedQuery(META_NAME)
    return router.isReady ? address.query : undefined
  })

  return (
    <AdapterProvider {...options} adapter={adapter} address={address}>
      <Head>{served !== undefined && <meta name={META_NAME} content={served} />}</Head>
      <ServedQueryProvider query={() => served}>{children}</ServedQueryProvider>
    </AdapterProvider>
  )
}
