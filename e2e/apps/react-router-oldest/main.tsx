import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import {
  BrowserRouter,
  createBrowserRouter,
  Outlet,
  RouterProvider,
  ScrollRestoration,
  useLoaderData,
  useRoutes,
  type LoaderFunctionArgs,
} from 'react-router-dom'
import { probe } from '../../shared/probe.ts'
import { ItemPage, ListPage, OtherPage, WalkPage } from '../../shared/react/index.ts'
import { filters, type Filters } from '../../shared/schema.ts'
import { Layout } from './layout.tsx'
import { walk } from './walk.tsx'

const basename = '/app'
const pages = [
  { path: 'items/:id', element: <ItemPage /> },
  { path: 'other', element: <OtherPage /> },
]

async function loader({ request }: LoaderFunctionArgs) {
  await probe.gate.pass()
  return filters.read(request)
}

function LoadedList() {
  return <ListPage loaded={useLoaderData() as Filters} />
}

function dataApp() {
  const children = [{ path: 'list', element: <LoadedList /> }, ...pages].map((page) => ({ ...page, loader }))
  const element = (
    <Layout>
      <Outlet />
      <ScrollRestoration />
    </Layout>
  )
  return (
    <RouterProvider
      router={createBrowserRouter([{ path: '/', element, children: [...children, walk] }], { basename })}
    />
  )
}

function Pages() {
  return useRoutes([{ path: 'list', element: <ListPage /> }, { path: 'walk', element: <WalkPage /> }, ...pages])
}

function declarativeApp() {
  return (
    <BrowserRouter basename={basename}>
      <Layout>
        <Pages />
      </Layout>
    </BrowserRouter>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>{import.meta.env['TARGET'].includes('declarative') ? declarativeApp() : dataApp()}</StrictMode>,
)
