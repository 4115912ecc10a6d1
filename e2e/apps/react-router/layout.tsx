import { SearchParamsProvider } from '@querent/react/react-router'
import type { ReactNode } from 'react'
import { createPath, Link, useLocation, useNavigate, useSearchParams } from 'react-router'
import extensions from '../../shared/extensions.ts'
import { LINKS } from '../../shared/links.ts'
import { HrefLinks, RouterProbe } from '../../shared/react/index.ts'
import { KeptRoute } from '../../shared/react/kept-route.tsx'

export const basename = import.meta.env['URL_MODE'] === 'hash' ? '/' : '/app'

export function Layout({ children }: { children: ReactNode }) {
  const location = useLocation()
  const navigate = useNavigate()
  const [params] = useSearchParams()
  return (
    <SearchParamsProvider extensions={extensions}>
      <RouterProbe
        navigate={(to, state, replace = false) => navigate(to, { state, replace })}
        from={() => location.state?.from}
        page={params.get('page')}
        url={createPath(location)}
        go={navigate}
      />
      <HrefLinks link={(to, label) => <Link to={to}>{label}</Link>} />
      {LINKS.map(({ label, to }) => (
        <Link key={to} to={to}>
          {label}
        </Link>
      ))}
      {children}
      <KeptRoute active={location.pathname === '/kept'} />
    </SearchParamsProvider>
  )
}
