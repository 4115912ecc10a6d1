import { SearchParamsProvider } from '@querent/react/react-router'
import {
  Link,
  Outlet,
  Scripts,
  ScrollRestoration,
  unstable_useBlocker as useBlocker,
  useLocation,
  useNavigate,
  useSearchParams,
} from '@remix-run/react'
import { version as react } from 'react'
import remix from '../node_modules/@remix-run/react/package.json'
import extensions from '../../../shared/extensions.ts'
import { LINKS } from '../../../shared/links.ts'
import { probe } from '../../../shared/probe.ts'
import { HrefLinks, RouterProbe } from '../../../shared/react/index.ts'

export default function Root() {
  const location = useLocation()
  const navigate = useNavigate()
  const [params] = useSearchParams()
  useBlocker(({ nextLocation }) => probe.refuses(nextLocation.search))
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <SearchParamsProvider extensions={extensions}>
          <RouterProbe
            navigate={(to, state, replace = false) => navigate(to, { state, replace })}
            from={() => location.state?.from}
            page={params.get('page')}
          />
          <p data-testid="versions">{`React ${react}, Remix ${remix.version}`}</p>
          <HrefLinks link={(to, label) => <Link to={to}>{label}</Link>} />
          {LINKS.map(({ label, to }) => (
            <Link key={to} to={to}>
              {label}
            </Link>
          ))}
          <Outlet />
        </SearchParamsProvider>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}
