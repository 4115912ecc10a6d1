import type { SearchParams } from '@querent/core'
import type { StoreOptions } from '@querent/core/store'
import * as tanstack from '@tanstack/react-router'
import { Suspense, useEffect, type ComponentType, type ReactNode } from 'react'
import type { RouteObject } from 'react-router'
import { onTestFinished } from 'vitest'
import { useSearchParams, type UpdateParams } from '../../index.ts'
import { SearchParamsProvider as ReactRouterProvider } from '../react-router/provider.tsx'
import { parseSearch, SearchParamsProvider as TanStackProvider, stringifySearch } from '../tanstack-router/index.ts'
import { eventually, mount } from './mount.tsx'
import { reactRouter } from './react-router.ts'

/** An app with the routes `/a` and `/b`. */
export interface Plan {
  url: string
  /** What each route renders beside its query. */
  A?: ComponentType
  B?: ComponentType
  /** Stays mounted from page to page, below the provider. */
  Shell?: ComponentType<{ children: ReactNode }>
  /** The loader of both routes, where the router has loaders. */
  load?: (path: string, query: string) => unknown
  options?: StoreOptions
}

/** The router as its own hooks give it. */
interface RouterHandle {
  url: () => string
  state: () => unknown
  navigate: (to: string, options?: { replace?: boolean; state?: object }) => unknown
  back: () => unknown
}

interface Parts {
  plan: Plan
  routes: { path: string; Component: () => ReactNode }[]
  Shell: ComponentType<{ children: ReactNode }>
  handle: RouterHandle
}

export type Build = (parts: Parts) => ReactNode

export async function open(build: Build, plan: Plan) {
  const updates: Record<string, UpdateParams> = {}
  /** The value in every render of each page, committed or not. */
  const renders: Record<string, SearchParams[]> = { a: [], b: [] }
  const routes = Object.entries({ a: plan.A, b: plan.B }).map(([path, Extra]) => ({
    path,
    Component: function Page() {
      const [params, update] = useSearchParams()
      renders[path]!.push(params)
      useEffect(() => void (updates[path] = update), [update])
      return (
        <>
          <output>{`/${path}?${params}`}</output>
          {Extra && <Extra />}
        </>
      )
    },
  }))
  const handle = {} as RouterHandle
  const mounted = mount(build({ plan, routes, handle, Shell: plan.Shell ?? (({ children }) => children) }))
  await eventually(() => updates['a'] && handle.url).toBeDefined()

  const shown = () => mounted.element.querySelector('output')?.textContent
  return {
    ...mounted,
    router: handle,
    renders,
    updates,
    update: updates['a']!,
    shown,
    /** Waits until the router and the page agree on this URL. */
    async expectAt(url: string) {
      const { pathname, searchParams } = new URL(url, 'app://host')
      await eventually(() => [handle.url(), shown()]).toEqual([url, `${pathname}?${searchParams}`])
    },
  }
}

function ReactRouterRoot({ parts: { plan, handle, Shell }, children }: { parts: Parts; children: ReactNode }) {
  const location = reactRouter.useLocation()
  const navigate = reactRouter.useNavigate()
  useEffect(() => {
    const url = () => reactRouter.createPath(location)
    Object.assign(handle, { url, state: () => location.state, navigate, back: () => navigate(-1) })
  })
  return (
    <ReactRouterProvider {...plan.options}>
      <Shell>
        <Suspense>{children}</Suspense>
      </Shell>
    </ReactRouterProvider>
  )
}

type Kind = 'browser' | 'hash' | 'memory'

/** Puts a route in the address bar, under the base `/app`, and returns the entries for a memory history. */
function place(kind: Kind, url: string): string[] {
  if (kind !== 'memory') history.replaceState(null, '', `${kind === 'hash' ? '/#' : ''}/app${url}`)
  return [`/app${url}`]
}

export const dataRouter =
  (kind: Kind): Build =>
  (parts) => {
    const { load, url } = parts.plan
    const { createBrowserRouter: browser, createHashRouter: hash, createMemoryRouter: memory } = reactRouter
    const children = parts.routes.map(({ path, Component }): RouteObject => ({
      path,
      element: <Component />,
      loader: async ({ request }) => (await load?.(path, new URL(request.url).search)) ?? null,
    }))
    const element = (
      <ReactRouterRoot parts={parts}>
        <reactRouter.Outlet />
      </ReactRouterRoot>
    )
    const router = { browser, hash, memory }[kind]([{ element, HydrateFallback: () => null, children }], {
      basename: '/app',
      initialEntries: place(kind, url),
    })
    onTestFinished(() => router.dispose())
    return <reactRouter.RouterProvider router={router} />
  }

export const declarativeRouter =
  (kind: Kind): Build =>
  (parts) => {
    const { BrowserRouter: browser, HashRouter: hash, MemoryRouter: memory, Route, Routes } = reactRouter
    const Router = { browser, hash, memory }[kind]
    return (
      <Router basename="/app" initialEntries={place(kind, parts.plan.url)}>
        <ReactRouterRoot parts={parts}>
          <Routes>
            {parts.routes.map(({ path, Component }) => (
              <Route key={path} path={path} element={<Component />} />
            ))}
          </Routes>
        </ReactRouterRoot>
      </Router>
    )
  }

export const codec = { parseSearch, stringifySearch }

/** `routerOptions` go to `createRouter`, and `routeOptions` to both routes. */
export const tanstackRouter =
  (routerOptions: object = {}, routeOptions: object = {}): Build =>
  ({ plan, routes, handle, Shell }) => {
    const root = tanstack.createRootRoute({
      component: () => (
        <TanStackProvider {...plan.options}>
          <Shell>
            <tanstack.Outlet />
          </Shell>
        </TanStackProvider>
      ),
    })
    const children = routes.map(({ path, Component }) =>
      tanstack.createRoute({
        getParentRoute: () => root,
        path,
        component: Component,
        loader: ({ location }) => plan.load?.(path, location.searchStr),
        // Older versions rerun a stale loader on every navigation.
        shouldReload: false,
        ...routeOptions,
      }),
    )
    const history = tanstack.createMemoryHistory({ initialEntries: [plan.url] })
    const router = tanstack.createRouter({ routeTree: root.addChildren(children), history, ...routerOptions })
    Object.assign(handle, {
      url: () => router.history.location.href,
      state: () => router.state.location.state,
      navigate: (href, options) => router.navigate({ href, ...options }),
      back: () => router.history.back(),
    } satisfies RouterHandle)
    return <tanstack.RouterProvider router={router} />
  }
