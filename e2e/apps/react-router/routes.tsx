import {
  Outlet,
  redirect,
  ScrollRestoration,
  useBlocker,
  useLoaderData,
  type LoaderFunctionArgs,
  type RouteObject,
} from 'react-router'
import { probe } from '../../shared/probe.ts'
import { ItemPage, ListPage, OtherPage, StaticPage } from '../../shared/react/index.ts'
import { asksForReport, REPORT } from '../../shared/report.ts'
import { filters } from '../../shared/schema.ts'
import { Layout } from './layout.tsx'
import { walk } from './walk.ts'

async function loader({ request }: LoaderFunctionArgs) {
  await probe.gate.pass()
  const state = filters.read(request)
  if (asksForReport(state)) throw redirect(REPORT)
  return state
}

function Root() {
  useBlocker(({ nextLocation }) => probe.refuses(nextLocation.search))
  return (
    <Layout>
      <Outlet />
      <ScrollRestoration />
    </Layout>
  )
}

function LoadedList() {
  return <ListPage loaded={useLoaderData<typeof loader>()} />
}

export const routes: RouteObject[] = [
  {
    Component: Root,
    HydrateFallback: () => null,
    children: [
      { path: 'list', loader, Component: LoadedList },
      { path: 'server', loader, Component: LoadedList },
      { path: 'items/:id', loader, Component: ItemPage },
      { path: 'other', loader, Component: OtherPage },
      { path: 'walk', ...walk },
      { path: 'kept', element: null },
      { path: 'static', Component: StaticPage },
    ],
  },
]
