import { SearchParamsProvider } from '@querent/react/next'
import { Suspense, type ReactNode } from 'react'
import { NextProbe } from '../../next-shapes/app/probe.tsx'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <SearchParamsProvider>
          <Suspense>
            <NextProbe />
          </Suspense>
          {children}
        </SearchParamsProvider>
      </body>
    </html>
  )
}
