import { SearchParamsProvider } from '@querent/react/tanstack-router'
import {
  createRootRoute,
  createRoute,
  Link,
  Outlet,
  useBlocker,
  useLoaderData,
  useLocation,
  useMatches,
  useRouter,
  useSearch,
  type RouteComponent,
} from '@tanstack/react-router'
import { LINKS } from '../../shared/links.ts'
import { probe } from '../../shared/probe.ts'
import { ItemPage, ListPage, OtherPage, RouterProbe } from '../../shared/react/index.ts'
import { KeptRoute } from '../../shared/react/kept-route.tsx'
import { filters } from '../../shared/schema.ts'

function Root() {
  const router = useRouter()
  const { state } = useLocation()
  const { page } = useSearch({ strict: false })
  const kept = useMatches({ select: (matches) => matches.at(-1)?.routeId === '/kept' })
  useBlocker({
    shouldBlockFn: ({ next }) => probe.refuses(router.options.stringifySearch(next.search)),
    enableBeforeUnload: false,
  })

  return (
    <SearchParamsProvider>
      <RouterProbe
        navigate={(to, from) => router.navigate({ to, state: (state) => ({ ...state, ...from }) })}
        from={() => 'from' in state && state.from}
        page={page}
      />
      {LINKS.map(({ label, to }) => {
        const [path = '', query = ''] = to.split('?')
        return (
          <Link key={to} to={path} search={router.options.parseSearch(query)}>
            {label}
          </Link>
        )
      })}
      <Outlet />
      <KeptRoute active={kept} />
    </SearchParamsProvider>
  )
}

function LoadedList() {
  return <ListPage loaded={useLoaderData({ strict: false })} />
}

const root = createRootRoute({ component: Root })

const route = (path: string, component: RouteComponent) =>
  createRoute({
    getParentRoute: () => root,
    path,
    component,
    async loader({ location }) {
      await probe.gate.pass()
      return filters.read(location.search)
    },
  })

export const routeTree = root.addChildren([
  route('list', LoadedList),
  route('items/$id', ItemPage),
  route('other', OtherPage),
  route('kept', () => null),
])
