import { createRoute, redirect, useLoaderData, type AnyRoute } from '@tanstack/react-router'
import { detourOf } from '../../shared/detours.ts'
import { probe } from '../../shared/probe.ts'
import { ErrorPage, WalkPage } from '../../shared/react/index.ts'
import { filters } from '../../shared/schema.ts'

function LoadedWalk() {
  return <WalkPage loaded={useLoaderData({ strict: false })} />
}

export function walkRoute(root: AnyRoute) {
  return createRoute({
    getParentRoute: () => root,
    path: 'walk',
    component: LoadedWalk,
    errorComponent: ErrorPage,
    // Without them, the router does not run the loader for a link or Back on this page.
    loaderDeps: ({ search }: { search: Record<string, string> }) => ({
      state: filters.read({ ...search }),
      detour: detourOf(search['detour']),
    }),
    async loader({ deps: { state, detour } }) {
      await probe.gate.pass()
      if (!detour) return state
      const { pathname, searchParams } = new URL(detour, 'app://host')
      throw redirect({ to: pathname, search: { page: Number(searchParams.get('page')) } })
    },
  })
}
