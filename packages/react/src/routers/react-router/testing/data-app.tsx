import type { RouteObject } from 'react-router'
import { onTestFinished } from 'vitest'
import { useSearchParams, type UpdateParams } from '../../../index.ts'
import { eventually, mount } from '../../testing/mount.tsx'
import { reactRouter } from '../../testing/react-router.ts'
import { SearchParamsProvider } from '../index.ts'

const { createBrowserRouter, createMemoryRouter, createPath, Outlet, RouterProvider } = reactRouter

interface Plan extends Pick<RouteObject, 'loader' | 'action' | 'element'> {
  url: string
  basename?: string
  memory?: boolean
}

/** A data router whose one route takes every path. The route shows its action's answer, or its error. */
export async function openDataApp({ url, basename = '/', memory, ...route }: Plan) {
  let update: UpdateParams | undefined
  function Root() {
    const [params, updateParams, { pending }] = useSearchParams()
    // oxlint-disable-next-line react/globals
    update = updateParams
    return (
      <>
        <output aria-busy={pending}>{`${params}`}</output>
        <Outlet />
      </>
    )
  }
  const Answer = () => <data>{reactRouter.useActionData() as string}</data>
  const Failure = () => <data>{String(reactRouter.useRouteError())}</data>
  const page = { id: 'page', path: '*', element: <Answer />, errorElement: <Failure />, ...route } as RouteObject
  const element = (
    <SearchParamsProvider>
      <Root />
    </SearchParamsProvider>
  )
  history.replaceState(null, '', memory ? '/' : location.origin + url)
  const router = (memory ? createMemoryRouter : createBrowserRouter)(
    [{ path: '/', element, HydrateFallback: () => null, children: [page] }],
    { basename, initialEntries: [url] },
  )
  onTestFinished(() => router.dispose())
  const app = mount(<RouterProvider router={router} />)
  const output = () => app.element.querySelector('output')
  await eventually(output).not.toBeNull()

  const address = () => (memory ? createPath(router.state.location) : location.href.slice(location.origin.length))
  return {
    router,
    update: ((...args) => update!(...args)) as UpdateParams,
    answer: () => app.element.querySelector('data')?.textContent,
    /** Waits until the address and the page agree on this URL, and nothing is pending. */
    async expectAt(url: string) {
      await eventually(() => [address(), output()?.textContent, output()?.getAttribute('aria-busy')]).toEqual([
        url,
        url.split('?')[1] ?? '',
        'false',
      ])
    },
  }
}

/** The options that make a navigation or a fetch a form's post. */
export const post = () => ({ formMethod: 'post', formData: new FormData() }) as const

/** Longer than the adapter's lag, so that a write which is not held has been made. */
export const severalTasks = () => new Promise((resolve) => setTimeout(resolve, 30))
