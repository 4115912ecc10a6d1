import { SearchParamsProvider } from '@querent/react/react-router'
import { version as react, type ReactNode } from 'react'
import { Link, useLocation, useNavigate, useSearchParams } from 'react-router-dom'
import { version as router } from 'react-router/package.json'
import extensions from '../../shared/extensions.ts'
import { LINKS } from '../../shared/links.ts'
import { HrefLinks, RouterProbe } from '../../shared/react/index.ts'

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
      />
      <p data-testid="versions">{`React ${react}, React Router ${router}`}</p>
      <HrefLinks link={(to, label) => <Link to={to}>{label}</Link>} />
      {LINKS.map(({ label, to }) => (
        <Link key={to} to={to}>
          {label}
        </Link>
      ))}
      {children}
    </SearchParamsProvider>
  )
}
