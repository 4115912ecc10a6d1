import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import {
  BrowserRouter,
  createBrowserRouter,
  createHashRouter,
  createMemoryRouter,
  createPath,
  HashRouter,
  Route,
  Routes,
} from 'react-router'
import { RouterProvider } from 'react-router/dom'
import { ItemPage, ListPage, OtherPage, WalkPage } from '../../shared/react/index.ts'
import { basename, Layout } from './layout.tsx'
import { routes } from './routes.tsx'

const mode = import.meta.env['URL_MODE']

function dataApp() {
  const router =
    mode === 'memory'
      ? createMemoryRouter(routes, { basename, initialEntries: [createPath(location)] })
      : (mode === 'hash' ? createHashRouter : createBrowserRouter)(routes, { basename })
  return <RouterProvider router={router} />
}

function declarativeApp() {
  const Router = mode === 'hash' ? HashRouter : BrowserRouter
  return (
    <Router basename={basename}>
      <Layout>
        <Routes>
          <Route path="list" element={<ListPage />} />
          <Route path="items/:id" element={<ItemPage />} />
          <Route path="other" element={<OtherPage />} />
          <Route path="walk" element={<WalkPage />} />
          <Route path="kept" element={null} />
        </Routes>
      </Layout>
    </Router>
  )
}

const app = <StrictMode>{import.meta.env['TARGET'].includes('declarative') ? declarativeApp() : dataApp()}</StrictMode>
const root = document.getElementById('root')!
if (root.hasChildNodes()) hydrateRoot(root, app)
else createRoot(root).render(app)
