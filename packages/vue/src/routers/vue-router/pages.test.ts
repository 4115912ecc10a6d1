import { deleteAll, set } from '@querent/core'
import type { WriteResult } from '@querent/core/store'
import { describe, expect, it, vi } from 'vitest'
import {
  defineComponent,
  h,
  KeepAlive,
  nextTick,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onUnmounted,
  ref,
  Suspense,
  Transition,
  watch,
  type Component,
  type VNode,
} from 'vue'
import { RouterView, useRoute, type RouteLocationNormalized } from 'vue-router'
import { useSearchParams, type UpdateParams } from '../../index.ts'
import { createGate, OLDEST, open, type Gate } from './testing/app.ts'

interface Page {
  readonly component: Component
  /** Each query that its setup, its watchers or its renders saw, without repeats in a row. */
  readonly seen: string[]
  update: UpdateParams
}

/** A page whose child uses the query, as most pages have. */
function createPage({ gate, setup }: { gate?: Gate; setup?: (update: UpdateParams) => void } = {}): Page {
  const see = (text: string): string => {
    if (page.seen.at(-1) !== text) page.seen.push(text)
    return text
  }
  const Child = defineComponent(() => {
    const { params, update } = useSearchParams()
    const read = () => params.value.toString()
    page.update = update
    for (const flush of ['sync', 'pre', 'post'] as const) watch(read, see, { flush, immediate: true })
    setup?.(update)
    return () => h('p', see(read()))
  })
  const render = () => h('main', h(Child))
  const page: Page = {
    component: defineComponent({ setup: () => (gate ? gate.pass().then(() => render) : render) }),
    seen: [],
    update: undefined as never,
  }
  return page
}

type Wrap = (page: VNode) => VNode

const keepAlive: Wrap = (page) => h(KeepAlive, null, [page])
const suspense: Wrap = (page) => h(Suspense, null, { default: () => page })
const outIn: Wrap = (page) => h(Transition, { mode: 'out-in' }, () => page)

const WRAPPERS: Record<string, Wrap> = {
  'a plain RouterView': (page) => page,
  KeepAlive: keepAlive,
  Suspense: suspense,
  Transition: (page) => h(Transition, null, () => page),
  'an out-in Transition': outIn,
  'an out-in Transition and KeepAlive': (page) => outIn(keepAlive(page)),
  'KeepAlive and Suspense': (page) => keepAlive(suspense(page)),
  'Transition, KeepAlive and Suspense': (page) => outIn(keepAlive(suspense(page))),
}

function outlet(wrap: Wrap, keyOf?: (route: RouteLocationNormalized) => string): VNode {
  return h(RouterView, null, {
    default: ({ Component, route }: { Component?: VNode; route: RouteLocationNormalized }) =>
      Component && wrap(h(Component, keyOf ? { key: keyOf(route) } : {})),
  })
}

function openPages(url: string, pages: Record<string, { component: Component }>, root: Component) {
  const routes = Object.entries(pages).map(([path, { component }]) => ({ path, component }))
  return open(url, { root, router: { routes } })
}

const shows = (element: HTMLElement, text: string) => vi.waitUntil(() => element.textContent === text, 30_000)

// Vue says that Suspense is experimental.
vi.spyOn(console, 'info').mockImplementation(() => {})

describe.each(Object.entries(WRAPPERS))('inside %s', (name, wrap) => {
  const root = { render: () => outlet(wrap) }

  it('the page that is left never sees the next query, and the next page never sees the last', async () => {
    const [a, b] = [createPage(), createPage()]
    const { router, store, element } = await openPages('/a?cat=red', { '/a': a, '/b': b }, root)
    await router.push('/b?cat=blue')
    await shows(element, 'cat=blue')
    await store.update(set('cat', 'green'))
    await shows(element, 'cat=green')
    expect([a.seen, b.seen]).toEqual([['cat=red'], ['cat=blue', 'cat=green']])
  })

  it('the page that is left cannot write: as the router arrives, in its clean-up, or later', async () => {
    const writes: Promise<WriteResult>[] = []
    const write = () => void writes.push(a.update(deleteAll('cat')))
    const a = createPage({ setup: () => [onBeforeUnmount(write), onUnmounted(write)] })
    const { router, element, url } = await openPages('/a?cat=red', { '/a': a, '/b': createPage() }, root)
    router.afterEach(write)
    await router.push('/b?cat=blue')
    await shows(element, 'cat=blue')
    write()
    const statuses = (await Promise.all(writes)).map(({ status }) => status)
    expect(statuses).toEqual(Array(name.includes('KeepAlive') ? 2 : 4).fill('cancelled'))
    expect(url()).toBe('/b?cat=blue')
  })

  it('a new page can write in setup and on mount', async () => {
    const b = createPage({ setup: (update) => [update(set('setup', 1)), onMounted(() => update(set('mount', 1)))] })
    const { router, store, element, url } = await openPages('/a?cat=red', { '/a': createPage(), '/b': b }, root)
    await router.push('/b?cat=blue')
    await shows(element, 'cat=blue&setup=1&mount=1')
    await store.flush()
    expect(url()).toBe('/b?cat=blue&setup=1&mount=1')
  })

  it('a page that is reused gets its path and its query in one step, and can write', async () => {
    const steps: string[] = []
    const item = createPage({
      setup() {
        const route = useRoute()
        const { params } = useSearchParams()
        watch(
          () => `${route.path}?${params.value}`,
          (step) => steps.push(step),
        )
      },
    })
    const { router, url } = await openPages('/items/1?tab=a', { '/items/:id': item }, root)
    await router.push('/items/2?tab=b')
    await nextTick()
    // Vue 3.4 runs a watcher of the route ahead of the one that lets the query through.
    expect(steps).toEqual([...(OLDEST ? ['/items/2?tab=a'] : []), '/items/2?tab=b'])
    expect(await item.update(set('tab', 'c'))).toEqual({ status: 'written' })
    expect(url()).toBe('/items/2?tab=c')
  })

  it('a page that is keyed by its path stays with its own', async () => {
    const seen: string[] = []
    const item = createPage({
      setup() {
        const { params } = useSearchParams()
        watch(params, (next) => seen.push(next.toString()), { flush: 'sync' })
      },
    })
    const keyed = { render: () => outlet(wrap, ({ path }) => path) }
    const { router, element } = await openPages('/items/1?tab=a', { '/items/:id': item }, keyed)
    await router.push('/items/2?tab=b')
    await shows(element, 'tab=b')
    expect(seen).toEqual([])
  })

  it('a page that is keyed by its fullPath cannot write to the next query in its clean-up', async () => {
    const writes: Promise<WriteResult>[] = []
    const item = createPage({
      setup: (update) =>
        [onBeforeUnmount, onUnmounted, onDeactivated].map((on) => on(() => writes.push(update(deleteAll('id'))))),
    })
    const keyed = { render: () => outlet(wrap, ({ fullPath }) => fullPath) }
    const { router, element, url } = await openPages('/order?id=1', { '/order': item }, keyed)
    await router.push('/order?id=2')
    await shows(element, 'id=2')
    await vi.waitUntil(() => writes.length > 0, 30_000)
    expect(await Promise.all(writes)).toEqual(writes.map(() => ({ status: 'cancelled' })))
    expect(url()).toBe('/order?id=2')
  })

  it('a layout follows, and can write as the router arrives', async () => {
    let update!: UpdateParams
    const layout = defineComponent(() => {
      const { params, ...rest } = useSearchParams()
      update = rest.update
      return () => [h('nav', `${params.value}|`), outlet(wrap)]
    })
    const { router, element, url } = await openPages('/a?cat=red', { '/a': createPage(), '/b': createPage() }, layout)
    const write = new Promise((resolve) => router.afterEach(() => resolve(update(set('seen', 1)))))
    await router.push('/b?cat=blue')
    expect(await write).toEqual({ status: 'written' })
    await shows(element, 'cat=blue&seen=1|cat=blue&seen=1')
    expect(url()).toBe('/b?cat=blue&seen=1')
  })
})

describe.each(Object.entries(WRAPPERS).filter(([name]) => name.includes('KeepAlive')))('inside %s', (_, wrap) => {
  const root = { render: () => outlet(wrap) }

  it.each(['/list/1', '/list/2'])('a hidden page reads and writes again when it is back at %s', async (path) => {
    const setup = vi.fn()
    const list = createPage({ setup })
    const pages = { '/list/:id': list, '/other': createPage() }
    const { router, element, url } = await openPages('/list/1?p=3', pages, root)
    await router.push('/other?p=9')
    await shows(element, 'p=9')
    await router.push(`${path}?p=4`)
    await shows(element, 'p=4')
    expect(await list.update(set('p', 5))).toEqual({ status: 'written' })
    expect([url(), list.seen]).toEqual([`${path}?p=5`, ['p=3', 'p=4', 'p=5']])
    expect(setup).toHaveBeenCalledOnce()
  })

  describe.each([
    ['fullPath', ({ fullPath }) => fullPath],
    ['a parameter', ({ path, query }) => query.id ?? path],
  ])('tabs of one path that are keyed by %s', (_, keyOf) => {
    async function openTabs() {
      const tabs: Page[] = []
      const order = defineComponent(() => {
        const tab = createPage()
        tabs.push(tab)
        return () => h(tab.component)
      })
      const pages = { '/order': { component: order }, '/other': createPage() }
      const app = await openPages('/order?id=1', pages, { render: () => outlet(wrap, keyOf) })
      async function visit(url: string) {
        await app.router.push(url)
        await shows(app.element, url.split('?')[1]!)
      }
      return { ...app, tabs, visit }
    }

    it('keep their own query while they are hidden, and cannot write', async () => {
      const { tabs, visit, url, store } = await openTabs()
      for (const to of ['/order?id=2', '/other?p=9', '/order?id=3']) await visit(to)
      const results = await Promise.all(tabs.slice(0, 2).map((tab) => tab.update(set('note', 'x'))))
      expect([results, url()]).toEqual([[{ status: 'cancelled' }, { status: 'cancelled' }], '/order?id=3'])
      void store.update(set('note', 'y'), { debounce: 600_000 })
      expect(tabs.map(({ seen }) => seen)).toEqual([['id=1'], ['id=2'], ['id=3', 'id=3&note=y']])
    })

    it('read and write again when they are shown', async () => {
      const { tabs, visit, url } = await openTabs()
      for (const to of ['/order?id=2', '/order?id=1']) await visit(to)
      expect(await tabs[0]!.update(set('note', 'x'))).toEqual({ status: 'written' })
      expect([url(), tabs[0]!.seen, tabs[1]!.seen]).toEqual(['/order?id=1&note=x', ['id=1', 'id=1&note=x'], ['id=2']])
    })
  })

  it('a part that a keyed page itself keeps alive follows that page, and can write', async () => {
    const part = createPage()
    const shown = ref(true)
    const page = { component: { render: () => keepAlive(shown.value ? h(part.component, { key: 'part' }) : h('i')) } }
    const keyed = { render: () => outlet(wrap, ({ path }) => path) }
    const { router } = await openPages('/a?p=1', { '/a': page }, keyed)
    shown.value = false
    await nextTick()
    await router.push('/a?p=2')
    expect(await part.update(set('p', 3))).toEqual({ status: 'written' })
    expect(part.seen).toEqual(['p=1', 'p=2', 'p=3'])
  })
})

describe.each(Object.entries(WRAPPERS).filter(([name]) => name.includes('Suspense')))('inside %s', (_, wrap) => {
  async function leaveForSlowPage() {
    const gate = createGate()
    const [item, slow] = [createPage(), createPage({ gate })]
    const mounted = await openPages('/items/1?cat=red', { '/items/:id': item, '/slow': slow }, () => outlet(wrap))
    gate.close()
    await mounted.router.push('/slow?cat=blue')
    await gate.reached()
    await nextTick()
    return { ...mounted, gate, item, slow }
  }

  it('a page that stays on screen while the next one loads keeps its query, and cannot write', async () => {
    const { element, gate, item, slow } = await leaveForSlowPage()
    expect(await item.update(deleteAll('cat'))).toEqual({ status: 'cancelled' })
    expect(element.textContent).toBe('cat=red')
    gate.open()
    await shows(element, 'cat=blue')
    expect([item.seen, slow.seen]).toEqual([['cat=red'], ['cat=blue']])
  })

  it('that page follows again if the user turns back to it', async () => {
    const { router, element, item, url } = await leaveForSlowPage()
    await router.push('/items/2?cat=green')
    await shows(element, 'cat=green')
    expect(await item.update(set('p', 2))).toEqual({ status: 'written' })
    expect(url()).toBe('/items/2?cat=green&p=2')
  })
})

describe.each(Object.entries(WRAPPERS).filter(([name]) => /KeepAlive|Suspense/.test(name)))(
  'inside %s',
  (name, wrap) => {
    it.each([
      ["gets that page's query", true, 'cat=red'],
      ['gets none if nothing in that page has read one', false, ''],
    ])('a component that a page mounts after it was left cannot write, and %s', async (_, reads, query) => {
      const gate = createGate()
      const loaded = ref(false)
      const [early, late] = [createPage(), createPage()]
      const a = {
        component: { render: () => h('div', [reads && h(early.component), loaded.value && h(late.component)]) },
      }
      const b = createPage(name.includes('Suspense') ? { gate } : {})
      const { router } = await openPages('/a?cat=red', { '/a': a, '/b': b }, () => outlet(wrap))
      gate.close()
      await router.push('/b?cat=blue')
      loaded.value = true
      await nextTick()
      expect(await late.update(deleteAll('cat'))).toEqual({ status: 'cancelled' })
      expect(late.seen).toEqual([query])

      await router.push('/a?cat=green')
      await vi.waitUntil(() => late.seen.at(-1) === 'cat=green', 30_000)
    })
  },
)

it('a page keeps its query while an outer Suspense loads the next layout', async () => {
  const gate = createGate()
  const a = createPage()
  const layout = { component: { render: () => h('div', suspense(h(a.component))) } }
  const pages = { '/a': layout, '/b': createPage({ gate }) }
  const { router, element } = await openPages('/a?cat=red', pages, () => outlet(suspense))
  gate.close()
  await router.push('/b?cat=blue')
  await gate.reached()
  gate.open()
  await shows(element, 'cat=blue')
  expect(a.seen).toEqual(['cat=red'])
})

it("a Suspense's fallback reads the query of the page that is loading", async () => {
  const gate = createGate()
  gate.close()
  const [skeleton, slow] = [createPage(), createPage({ gate })]
  const wrap: Wrap = (page) =>
    keepAlive(h(Suspense, null, { default: () => page, fallback: () => h(skeleton.component) }))
  await openPages('/a?cat=red', { '/a': slow }, () => outlet(wrap))
  expect(skeleton.seen).toEqual(['cat=red'])
})
