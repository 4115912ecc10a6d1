import { SearchParamsProvider } from '@querent/react/tanstack-router'
import {
  createRootRoute,
  createRoute,
  Link,
  Outlet,
  redirect,
  useBlocker,
  useLoaderData,
  useLocation,
  useMatches,
  useRouter,
  useSearch,
  type RouteComponent,
} from '@tanstack/react-router'
import extensions from '../../shared/extensions.ts'
import { LINKS } from '../../shared/links.ts'
import { probe } from '../../shared/probe.ts'
import { HrefLinks, ItemPage, ListPage, OtherPage, RouterProbe } from '../../shared/react/index.ts'
import { KeptRoute } from '../../shared/react/kept-route.tsx'
import { asksForReport, REPORT } from '../../shared/report.ts'
import { filters } from '../../shared/schema.ts'
import { walkRoute } from './walk.tsx'

export function Root() {
  const router = useRouter()
  const { state } = useLocation()
  const { page } = useSearch({ strict: false })
  const kept = useMatches({ select: (matches) => matches.at(-1)?.routeId === '/kept' })
  useBlocker({
    shouldBlockFn: ({ next }) => probe.refuses(router.options.stringifySearch(next.search)),
    enableBeforeUnload: false,
  })

  function destination(route: string) {
    const { pathname, search, hash } = new URL(route, 'app://host')
    return { to: pathname, search: router.options.parseSearch(search), hash: hash.slice(1) }
  }

  return (
    <SearchParamsProvider extensions={extensions}>
      <RouterProbe
        navigate={(route, from, replace = false) =>
          router.navigate({ ...destination(route), replace, state: (state) => ({ ...state, ...from }) })
        }
        from={() => 'from' in state && state.from}
        page={page}
      />
      <HrefLinks link={(to, label) => <Link {...destination(to)}>{label}</Link>} />
      {LINKS.map(({ label, to }) => (
        <Link key={to} {...destination(to)}>
          {label}
        </Link>
      ))}
      <Outlet />
      <KeptRoute active={kept} />
    </SearchParamsProvider>
  )
}

function LoadedList() {
  return <ListPage loaded={useLoaderData({ strict: false })} />
}

export function createRouteTree(layout: RouteComponent) {
  const root = createRootRoute({ component: layout })
  const route = (path: string, component: RouteComponent) =>
    createRoute({
      getParentRoute: () => root,
      path,
      component,
      // The loader does not depend on the query, so this is what can hold a push on the same page.
      async beforeLoad({ location }) {
        if (location.searchStr === '?c=red') await probe.gate.pass()
        if (location.searchStr.endsWith('c=file')) throw redirect({ href: REPORT })
      },
      async loader({ location }) {
        await probe.gate.pass()
        // In the oldest version, `__proto__` in a link gives this object another prototype.
        const state = filters.read({ ...location.search })
        if (asksForReport(state)) throw redirect({ href: REPORT })
        return state
      },
    })

  return root.addChildren([
    route('list', LoadedList),
    route('server', LoadedList),
    route('items/$id', ItemPage),
    route('other', OtherPage),
    route('kept', () => null),
    walkRoute(root),
  ])
}
