import { SearchParamsProvider } from '@querent/react/next-pages'
import type { AppProps } from 'next/app'
import Head from 'next/head'
import Link from 'next/link'
import { useRouter } from 'next/router'
import extensions from '../../../shared/extensions.ts'
import { LINKS } from '../../../shared/links.ts'
import { HrefLinks, RouterProbe } from '../../../shared/react/index.ts'
import { KeptRoute } from '../../../shared/react/kept-route.tsx'

export default function App({ Component, pageProps }: AppProps) {
  const router = useRouter()
  return (
    <SearchParamsProvider extensions={extensions}>
      <Head>
        <link rel="icon" href="data:," />
      </Head>
      <RouterProbe
        navigate={(to, _state, replace) => router[replace ? 'replace' : 'push'](to)}
        from={() => undefined}
        page={router.query['page']}
      />
      <HrefLinks
        link={(to, label) => (
          <Link href={to} prefetch={false}>
            {label}
          </Link>
        )}
      />
      {LINKS.map(({ label, to }) => (
        <Link key={to} href={to} prefetch={false}>
          {label}
        </Link>
      ))}
      <Component {...pageProps} />
      <KeptRoute active={router.pathname === '/kept'} />
    </SearchParamsProvider>
  )
}
