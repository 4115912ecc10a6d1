import type { ElementType } from 'react'
import { AFTER_POST, detourOf } from '../detours.ts'
import { probe } from '../probe.ts'
import { filters, type Filters } from '../schema.ts'
import { ErrorPage, WalkPage } from './pages.tsx'

/** What each version of React Router, and Remix, exports from a package of its own. */
interface Router {
  Form: ElementType
  useActionData: () => unknown
  useFetcher: () => { Form: ElementType }
  useLoaderData: () => unknown
  useLocation: () => { search: string }
  redirect: (to: string) => Response
}

/** The route `/walk` in a data router. `base` is for a version that does not put its base before redirects and posts. */
export function walkRoute(
  { Form, useActionData, useFetcher, useLoaderData, useLocation, redirect }: Router,
  base = '',
) {
  return {
    async loader({ request }: { request: Request }) {
      await probe.gate.pass()
      const detour = detourOf(new URL(request.url).searchParams.get('detour'))
      return detour ? redirect(base + detour) : filters.read(request)
    },

    async action({ request }: { request: Request }) {
      const fields = await request.formData()
      await probe.gate.pass()
      return fields.has('leave') ? redirect(base + AFTER_POST) : 'Sold out'
    },

    ErrorBoundary: ErrorPage,

    Component() {
      const fetcher = useFetcher()
      const { search } = useLocation()
      const action = base ? `${base}/walk${search}` : undefined
      return (
        <>
          <Form method="post" action={action} data-navigates>
            <button>Post</button>
            <button name="leave">Post and leave</button>
            <output data-testid="answer">{useActionData() as string}</output>
          </Form>
          <fetcher.Form method="post" action={action}>
            <button>Fetch</button>
            <button name="leave">Fetch and leave</button>
          </fetcher.Form>
          <WalkPage loaded={useLoaderData() as Filters} />
        </>
      )
    },
  }
}
