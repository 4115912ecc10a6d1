import { parseSearch, stringifySearch } from '@querent/react/tanstack-router'
import { createBrowserHistory, createHashHistory, createRouter, RouterProvider } from '@tanstack/react-router'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createRouteTree, Root } from './routes.tsx'

const inHash = import.meta.env['URL_MODE'] === 'hash'

const router = createRouter({
  routeTree: createRouteTree(Root),
  history: inHash ? createHashHistory() : createBrowserHistory(),
  basepath: inHash ? '/' : '/app',
  scrollRestoration: true,
  ...(import.meta.env['TARGET'].endsWith('codec') && { parseSearch, stringifySearch }),
})

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
)
