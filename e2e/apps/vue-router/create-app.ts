import { fromUrl } from '@querent/core'
import { parseQuery, searchParamsPlugin, stringifyQuery } from '@querent/vue/vue-router'
import { createPinia } from 'pinia'
import type { App, CreateAppFunction } from 'vue'
import { createRouter, type RouteLocationNormalized, type RouterHistory } from 'vue-router'
import { detourOf } from '../../shared/detours.ts'
import extensions from '../../shared/extensions.ts'
import { probe } from '../../shared/probe.ts'
import { filters } from '../../shared/schema.ts'
import { ItemPage, KeptPage, ListPage, OtherPage, StaticPage, WalkPage } from '../../shared/vue/index.ts'
import Root from './app.vue'
import { storePage } from './store-page.ts'

const props = ({ meta }: RouteLocationNormalized) => ({ loaded: meta['loaded'] })

/** The app, once its router has arrived. `url` is for a server, where the router does not start by itself. */
export async function createAppWith(
  create: CreateAppFunction<Element>,
  history: RouterHistory,
  url?: string,
): Promise<App> {
  const router = createRouter({
    history,
    routes: [
      { path: '/list', component: ListPage, props },
      { path: '/items/:id', component: ItemPage },
      { path: '/other', component: OtherPage },
      { path: '/kept', component: KeptPage },
      { path: '/tabs', component: KeptPage },
      { path: '/server', component: ListPage, props },
      { path: '/static', component: StaticPage },
      { path: '/walk', component: WalkPage, props },
      { path: '/a', component: storePage('a') },
      { path: '/b', component: storePage('b') },
    ],
    scrollBehavior: (to, _from, saved) =>
      saved ?? (document.getElementById(to.hash.slice(1)) ? { el: to.hash } : { top: 0 }),
    ...(import.meta.env['TARGET'].endsWith('-codec') && { parseQuery, stringifyQuery }),
  })
  // Before the plugin, as in most apps.
  router.beforeEach(async (to) => {
    await probe.gate.pass()
    to.meta['loaded'] = filters.read(fromUrl(to.fullPath))
    return detourOf(to.query['detour']) ?? !probe.refuses(to.fullPath)
  })

  const app = create(Root).use(createPinia()).use(router).use(searchParamsPlugin, { router, extensions })
  await (url ? router.push(url) : router.isReady())
  return app
}
