// @vitest-environment node
import { defineSchema, text } from '@querent/core/schema'
import * as tanstack from '@tanstack/react-router'
import { lazy, Suspense, type ReactNode } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import type { StaticHandlerContext } from 'react-router'
import { PassThrough } from 'node:stream'
import { text as readText } from 'node:stream/consumers'
import { expect, test, vi } from 'vitest'
import { useSearchParams } from '../index.ts'
import { SearchParamsProvider as ReactRouterProvider } from './react-router/provider.tsx'
import { parseSearch, SearchParamsProvider as TanStackProvider, stringifySearch } from './tanstack-router/index.ts'
import { isReactRouter6, reactRouter } from './testing/react-router.ts'

const account = defineSchema({ u: text() })
const USERS = ['a', '1.0', '007']

const consoleError = vi.spyOn(console, 'error')

/** Makes a component that renders only after every request has rendered its provider. */
function lateUser() {
  const started = new Set<unknown>()
  let release!: () => void
  const allStarted = new Promise<void>((resolve) => (release = resolve))
  const User = ({ loaded }: { loaded: string | null }) => (
    <p>{`hook ${useSearchParams(account)[0].u}, loader ${loaded}`}</p>
  )
  const Late = lazy(() => allStarted.then(() => ({ default: User })))
  return function LateUser({ loaded }: { loaded: string | null }) {
    if (started.add(loaded).size === USERS.length) release()
    return (
      <Suspense>
        <Late loaded={loaded} />
      </Suspense>
    )
  }
}

async function paragraphOf(app: ReactNode): Promise<string | undefined> {
  const html = await readText(renderToPipeableStream(app).pipe(new PassThrough()))
  return /<p>(.*?)<\/p>/.exec(html)?.[1]
}

const expected = USERS.map((user) => `hook ${user}, loader ${user}`)

// 6.4 has no stable way to render a data router on a server.
test.skipIf(isReactRouter6)(
  'concurrent React Router requests each get their own query, in the loader and the hook',
  async () => {
    const LateUser = lateUser()
    const handler = reactRouter.createStaticHandler([
      {
        path: '/',
        loader: ({ request }) => account.read(request),
        Component: function Page() {
          return (
            <ReactRouterProvider>
              <LateUser loaded={reactRouter.useLoaderData().u} />
            </ReactRouterProvider>
          )
        },
      },
    ])
    const pages = USERS.map(async (user) => {
      const context = (await handler.query(new Request(`http://localhost/?u=${user}`))) as StaticHandlerContext
      const router = reactRouter.createStaticRouter(handler.dataRoutes, context)
      return paragraphOf(<reactRouter.StaticRouterProvider router={router} context={context} />)
    })
    expect(await Promise.all(pages)).toEqual(expected)
    expect(consoleError).not.toHaveBeenCalled()
  },
)

test("React Router's declarative StaticRouter renders its location's query", () => {
  const User = () => useSearchParams(account)[0].u
  const app = (
    <reactRouter.StaticRouter location="/?u=a">
      <ReactRouterProvider>
        <User />
      </ReactRouterProvider>
    </reactRouter.StaticRouter>
  )
  expect(renderToString(app)).toBe('a')
})

test('concurrent TanStack Router requests each get their own query, in the loader and the hook', async () => {
  const LateUser = lateUser()
  const routeTree = tanstack.createRootRoute({
    loader: ({ location }) => account.read(location.searchStr),
    component: function Page() {
      return (
        <TanStackProvider>
          <LateUser loaded={tanstack.useLoaderData({ strict: false }).u} />
        </TanStackProvider>
      )
    },
  })
  const pages = USERS.map(async (user) => {
    const history = tanstack.createMemoryHistory({ initialEntries: [`/?u=${user}`] })
    const router = tanstack.createRouter({ routeTree, history, parseSearch, stringifySearch })
    await router.load()
    return paragraphOf(<tanstack.RouterProvider router={router} />)
  })
  expect(await Promise.all(pages)).toEqual(expected)
  expect(consoleError).not.toHaveBeenCalled()
})
