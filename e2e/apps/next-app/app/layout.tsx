import Link from 'next/link'
import { Suspense, type ReactNode } from 'react'
import { LINKS } from '../../../shared/links.ts'
import { Provider } from './provider.tsx'
import { Kept, NextProbe } from './shell.tsx'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <Provider>
          <Suspense>
            <NextProbe />
          </Suspense>
          {LINKS.map(({ label, to }) => (
            <Link key={to} href={to} prefetch={false}>
              {label}
            </Link>
          ))}
          {children}
          {!process.env.CACHE_COMPONENTS && <Kept />}
        </Provider>
      </body>
    </html>
  )
}
