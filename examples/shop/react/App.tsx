import { useSearchHref } from '@querent/react'
import { Navigate, NavLink, Route, Routes, useLocation, useMatch } from 'react-router'
import { PAGES } from '../shared/links.ts'
import { FrameworkSwitch } from './FrameworkSwitch.tsx'
import { QueryView } from './QueryView.tsx'
import { SearchBox } from './SearchBox.tsx'
import { ShopPage } from './ShopPage.tsx'
import { SizeGuide } from './SizeGuide.tsx'

export function App() {
  const href = useSearchHref()
  const onList = useMatch('/')
  const { search } = useLocation()

  return (
    <>
      <header className="masthead">
        <h1>Footnote</h1>
        <nav className="menu" aria-label="Menu">
          {PAGES.map(({ name, path }) => (
            <NavLink key={path} to={href([], path)}>
              {name}
            </NavLink>
          ))}
        </nav>
        {onList && <SearchBox />}
        <FrameworkSwitch />
      </header>
      <QueryView />
      <Routes>
        <Route index element={<ShopPage />} />
        <Route path="sizes" element={<SizeGuide />} />
        <Route path="*" element={<Navigate to={`/${search}`} replace />} />
      </Routes>
    </>
  )
}
