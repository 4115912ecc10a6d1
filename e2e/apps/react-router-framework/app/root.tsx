import { Outlet, Scripts, ScrollRestoration, useBlocker } from 'react-router'
import { probe } from '../../../shared/probe.ts'
import { Layout as Navigation } from '../../react-router/layout.tsx'

export default function Root() {
  useBlocker(({ nextLocation }) => probe.refuses(nextLocation.search))
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <Navigation>
          <Outlet />
        </Navigation>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}
