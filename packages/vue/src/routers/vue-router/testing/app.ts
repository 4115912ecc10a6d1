import type { Store, StoreOptions } from '@querent/core/store'
import { onTestFinished } from 'vitest'
import { createApp, h, inject, nextTick, type App, type Component, type Plugin } from 'vue'
import {
  createMemoryHistory,
  createRouter,
  createWebHashHistory,
  createWebHistory,
  RouterView,
  type Router,
  type RouterHistory,
  type RouterOptions,
} from 'vue-router'
import { STORE } from '../../../plugin.ts'
import { searchParamsPlugin } from '../index.ts'

/** Whether these are the oldest supported Vue and Vue Router. */
export const OLDEST = process.env['VUE_VERSIONS'] === 'oldest'

export type Mode = 'web' | 'hash' | 'memory'

export interface Setting {
  readonly mode?: Mode
  readonly root?: Component
  readonly plugins?: readonly Plugin[]
  readonly router?: Partial<RouterOptions>
  readonly store?: StoreOptions
  /** Runs before the plugin is installed, which is when apps add their guards. */
  readonly prepare?: (router: Router) => void
}

export interface Mounted {
  readonly app: App
  readonly router: Router
  readonly store: Store
  readonly element: HTMLElement
  /** The route that the history holds: for a web history, by the address bar. */
  readonly url: () => string
}

const PREFIX = { web: '/app', hash: '/app/#' }

function openHistory(mode: Mode, url: string): RouterHistory {
  if (mode === 'memory') {
    const history = createMemoryHistory()
    history.replace(url)
    return history
  }
  window.history.pushState(null, '', PREFIX[mode] + url)
  return mode === 'web' ? createWebHistory('/app') : createWebHashHistory('/app/')
}

/** Mounts an app with a real router, as if its document had been opened at `url`, and does not wait for the router. */
export function start(url: string, { mode = 'web', root, plugins = [], prepare, ...options }: Setting = {}): Mounted {
  const history = openHistory(mode, url)
  const routes = [{ path: '/:path(.*)', component: { render: () => null } }]
  const router = createRouter({ history, routes, ...options.router })
  prepare?.(router)

  const app = createApp(root ?? { render: () => h(RouterView) })
  for (const plugin of plugins) app.use(plugin)
  app.use(router).use(searchParamsPlugin, { router, ...options.store })
  const element = document.body.appendChild(document.createElement('div'))
  app.mount(element)

  onTestFinished(() => {
    if ('__vue_app__' in element) app.unmount()
    history.destroy()
    element.remove()
  })
  return {
    app,
    router,
    element,
    store: app.runWithContext(() => inject(STORE)!),
    url: () => (mode === 'memory' ? history.location : location.href.replace(location.origin + PREFIX[mode], '')),
  }
}

/** The same, once the first page has rendered. */
export async function open(url: string, setting?: Setting): Promise<Mounted> {
  const mounted = start(url, setting)
  await mounted.router.isReady()
  await nextTick()
  return mounted
}

/** Something slow, that a test ends. */
export interface Gate {
  /** What the slow code awaits. It passes at once until `close`. */
  readonly pass: () => Promise<void>
  readonly close: () => void
  readonly open: () => void
  /** Resolves once something waits at the closed gate. */
  readonly reached: () => Promise<void>
}

export function createGate(): Gate {
  let opened: PromiseWithResolvers<void> | undefined
  let reached = Promise.withResolvers<void>()
  return {
    async pass() {
      if (opened) reached.resolve()
      await opened?.promise
    },
    close() {
      opened = Promise.withResolvers()
      reached = Promise.withResolvers()
    },
    open() {
      opened?.resolve()
      opened = undefined
    },
    reached: () => reached.promise,
  }
}

/** Goes Back or Forward, and waits until the router has arrived or refused. */
export function traverse(router: Router, delta: number): Promise<void> {
  return new Promise((resolve) => {
    const stop = router.afterEach(() => {
      // Later, or Vue Router 4.2 would skip the next hook.
      queueMicrotask(stop)
      resolve()
    })
    router.go(delta)
  })
}

/** Lets whatever needs no timer happen: a write, a render, the router's scrolling. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve))
}

/** Follows each change of the URL with a `popstate` until the test ends, as single-spa does. */
export function echoHistoryCalls(schedule = (echo: () => void): unknown => echo()): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    history[method] = (...args) => {
      const before = location.href
      History.prototype[method].apply(history, args)
      if (location.href !== before)
        schedule(() => dispatchEvent(new PopStateEvent('popstate', { state: history.state })))
    }
    onTestFinished(() => void Reflect.deleteProperty(history, method))
  }
}
