import { clear, deleteAll, set, toRecord } from '@querent/core'
import * as fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createApp, defineComponent } from 'vue'
import { useRoute, type NavigationGuard, type Router } from 'vue-router'
import { createGate, nextTask, OLDEST, open, start, traverse, type Setting } from './testing/app.ts'
import { parseQuery, searchParamsPlugin, stringifyQuery } from './index.ts'

const WRITTEN = { status: 'written' }
const CANCELLED = { status: 'cancelled' }
const LONG = { debounce: 600_000 }

const guarded = (guard: NavigationGuard): Setting => ({ prepare: (router) => void router.beforeEach(guard) })

afterEach(() => void vi.restoreAllMocks())

describe.each(['web', 'hash', 'memory'] as const)('on a %s history', (mode) => {
  describe.each([
    ['without', {}],
    ['with', { parseQuery, stringifyQuery }],
  ])('%s the codec', (_, codec) => {
    it.each([
      'sig=a%20b~c&flag&w=caf%E9',
      'q=100%+a%20b&r=%2525',
      'constructor=1&__proto__=2&toString=3&__proto__=4',
      't=a&x=1&t=b&2=two&1=one',
      '=nameless&?odd=1&eq=a=b',
    ])('keeps ?%s and the fragment as they are spelled', async (query) => {
      // Vue Router warns of each escape that it cannot decode.
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      const { store, router, url } = await open(`/list?${query}#token=a%26b?c`, { mode, router: codec })
      expect([...store.get()]).toEqual([...new URLSearchParams(`?${query}`)])

      for (const history of ['replace', 'push'] as const) {
        expect(await store.update(set('by', history), { history })).toEqual(WRITTEN)
        expect(url()).toBe(`/list?${query}&by=${history}#token=a%26b?c`)
        expect(router.currentRoute.value.fullPath).toBe(url())
        expect(router.currentRoute.value.href).toBe(router.resolve(url()).href)
      }
    })

    it("writes any text so that the URL and the router's route give it back", async () => {
      const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constantFrom('constructor', '%25', "$&$'"))
      await fc.assert(
        fc.asyncProperty(text, text, async (name, value) => {
          const { app, store, router, url } = await open('/list', { mode, router: codec })
          await store.update(set(name, value))
          expect([...new URL(url(), location.href).searchParams]).toEqual([[name, value]])
          expect(Object.entries(router.currentRoute.value.query)).toEqual([[name, value]])
          app.unmount()
        }),
        { numRuns: 40 },
      )
    })
  })

  it.each(['/a//b', '//', '//a', '/a/', '/caf%C3%A9/100%25'])('keeps the path %s', async (path) => {
    // Vue Router warns of a path that starts with two slashes.
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { store, url } = await open(path, { mode })
    for (const history of ['replace', 'push'] as const) {
      expect(await store.update(set('by', history), { history })).toEqual(WRITTEN)
      expect(url()).toBe(`${path}?by=${history}`)
    }
  })

  it('replaces by default, pushes when asked, and follows Back and Forward', async () => {
    const { store, router, url } = await open('/items/7?page=1', { mode })
    await store.update(set('page', 2))
    await store.update(set('page', 3), { history: 'push' })
    await traverse(router, -1)
    expect([url(), store.get().get('page')]).toEqual(['/items/7?page=2', '2'])
    await traverse(router, 1)
    expect([url(), store.get().get('page')]).toEqual(['/items/7?page=3', '3'])

    await store.update(clear())
    expect(url()).toBe('/items/7')
  })

  it.each(['replace', 'push'] as const)("keeps the entry's state through a %s", async (history) => {
    const { store, router } = await open('/list', { mode })
    await router.push({ path: '/item', state: { from: '/x' } })
    await store.update(set('page', 2), { history })
    // The memory history of Vue Router 4.2 holds no state.
    expect(router.options.history.state['from']).toBe(OLDEST && mode === 'memory' ? undefined : '/x')
  })

  it("cancels a pending write on someone else's push to the same path", async () => {
    const { store, router, url } = await open('/list', { mode })
    const write = store.update(set('q', 'boots'), LONG)
    await router.push('/list?page=2')
    expect(await write).toEqual(CANCELLED)
    expect([url(), store.get().toString()]).toEqual(['/list?page=2', 'page=2'])
  })

  it.each([
    ['replace', (router: Router) => router.replace('/list?page=2')],
    ['push with replace: true', (router: Router) => router.push({ query: { page: 2 }, replace: true })],
  ])("applies a pending write on top of someone else's %s", async (_, navigate) => {
    const { store, router, url } = await open('/list', { mode })
    const write = store.update(set('q', 'boots'), LONG)
    await navigate(router)
    await store.flush()
    expect(await write).toEqual(WRITTEN)
    expect(url()).toBe('/list?page=2&q=boots')
  })

  it('cancels what was pending when Back started, and applies on top what came while a guard held it', async () => {
    const gate = createGate()
    const { store, router, url } = await open('/list?page=1', { mode, ...guarded(gate.pass) })
    await store.update(set('page', 2), { history: 'push' })
    const write = store.update(set('q', 'boots'), LONG)
    gate.close()
    const back = traverse(router, -1)
    await gate.reached()
    const late = store.update(set('size', 10))

    gate.open()
    await back
    expect(await Promise.all([write, late])).toEqual([CANCELLED, WRITTEN])
    expect(url()).toBe('/list?page=1&size=10')
  })
})

describe('a write', () => {
  it("takes the store's options from the plugin", async () => {
    const { store, url } = await open('/list', { store: { history: 'push', readable: true } })
    const before = history.state.position
    await store.update(set('at', '10:30'))
    expect([url(), history.state.position]).toEqual(['/list?at=10:30', before + 1])
  })

  it("keeps state that the app put in the entry without the router, and leaves the router's own to it", async () => {
    const { store } = await open('/list')
    history.replaceState({ ...history.state, draft: 'x' }, '')
    await store.update(set('page', 2), { history: 'push' })
    expect(history.state).toMatchObject({ draft: 'x', back: '/list', current: '/list?page=2', replaced: false })
  })

  it("gives the route what the app's own parser reads", async () => {
    const { store, router, url } = await open('/list', {
      router: { parseQuery: (text) => ({ text }), stringifyQuery: (query) => String(query?.['text'] ?? '') },
    })
    await store.update(set('a', 1))
    expect([url(), router.currentRoute.value.query]).toEqual(['/list?a=1', { text: 'a=1' }])
  })

  it('arrives though the router reads the old and the new query alike', async () => {
    const { store, url } = await open('/list?__proto__=1')
    expect(await store.update(set('__proto__', 2))).toEqual(WRITTEN)
    expect(url()).toBe('/list?__proto__=2')
  })

  it('settles after the new route has rendered, as a push does', async () => {
    const root = defineComponent(() => {
      const route = useRoute()
      return () => route.fullPath
    })
    const { store, element } = await open('/list', { root })
    await store.update(set('page', 2))
    expect(element.textContent).toBe('/list?page=2')
  })

  it('is blocked when a guard refuses it', async () => {
    const { store, url } = await open(
      '/list?page=1',
      guarded((to) => to.query['page'] !== '2'),
    )
    expect(await store.update(set('page', 2))).toEqual({ status: 'blocked' })
    expect([url(), store.get().get('page')]).toEqual(['/list?page=1', '1'])
    expect(await store.update(set('page', 3))).toEqual(WRITTEN)
  })

  it('fails with the error that a guard throws', async () => {
    const error = new Error('no session')
    const onError = vi.fn()
    const { store, router } = await open('/list?page=1', { store: { onError } })
    router.onError(() => {})
    router.beforeEach(() => Promise.reject(error))
    expect(await store.update(set('page', 2))).toEqual({ status: 'failed', error })
    expect(onError.mock.calls).toEqual([[error]])
    expect(store.get().get('page')).toBe('1')
  })

  it('takes the value that a guard rewrites it to', async () => {
    const { store, url } = await open(
      '/list',
      guarded((to) => to.query['page'] !== '99' || '/list?page=5'),
    )
    expect(await store.update(set('page', 99), { history: 'push' })).toEqual(WRITTEN)
    expect([url(), store.get().get('page')]).toEqual(['/list?page=5', '5'])
  })

  it('is cancelled when a guard sends it to another page', async () => {
    const { store, url } = await open(
      '/list',
      guarded((to) => !to.query['secret'] || '/login'),
    )
    expect(await store.update(set('secret', 1))).toEqual(CANCELLED)
    expect([url(), store.get().size]).toEqual(['/login', 0])
  })

  describe.each<[string, (router: Router) => ReturnType<NavigationGuard>]>([
    ['at once', (router) => (void router.replace({ query: { page: 5 } }), false)],
    ['when that has arrived', (router) => router.replace({ query: { page: 5 } }).then(() => false)],
  ])('that a guard answers with a replace, and refuses %s', (_, answer) => {
    it.each([1, 5])('is tried once from page %i', async (page) => {
      const { store, router, url } = await open(`/list?page=${page}`)
      const guard = vi.fn(answer)
      router.beforeEach((to) => to.query['page'] !== '99' || guard(router))
      expect(await store.update(set('page', 99))).toEqual({ status: 'blocked' })
      expect(await store.update(set('q', 'boots'))).toEqual(WRITTEN)
      expect([url(), guard.mock.calls.length]).toEqual(['/list?page=5&q=boots', 1])
    })
  })

  it('is given up when a guard answers it with a replace twice, and never refuses', async () => {
    const { store, router, url } = await open('/list?page=1')
    const guard = vi.fn(() => void router.replace({ query: { page: 5 } }))
    router.beforeEach((to) => to.query['page'] !== '99' || guard())
    expect(await store.update(set('page', 99))).toEqual({ status: 'blocked' })
    expect(await store.update(set('q', 'boots'))).toEqual(WRITTEN)
    expect([url(), guard.mock.calls.length]).toEqual(['/list?page=5&q=boots', 2])
  })

  it.each<[string, NavigationGuard]>([
    ['its text', (_to, from) => from.fullPath],
    ['its query', (_to, from) => ({ query: from.query })],
    ['its route', (_to, from) => from],
  ])('adds no entry when a guard sends it back to the current address, by %s', async (_, sendBack) => {
    const { store, router, url } = await open('/list?q=a%20b&page=5')
    router.beforeEach((to, from) => to.query['page'] !== '99' || sendBack(to, from, undefined as never))
    const before = history.state.position
    expect(await store.update(set('page', 99), { history: 'push' })).toEqual(WRITTEN)
    expect([url(), history.state.position, store.get().get('page')]).toEqual(['/list?q=a%20b&page=5', before, '5'])
  })

  it('stays on the second of two named routes that share a path', async () => {
    const routes = ['first', 'second'].map((name) => ({ name, path: '/items/:id', component: { render: () => name } }))
    const { store, router, element, url } = await open('/items/1', { router: { routes } })
    for (const name of ['second', 'first']) {
      await router.push({ name, params: { id: 'a/b %' } })
      expect(await store.update(set('page', 2))).toEqual(WRITTEN)
      expect([url(), element.textContent]).toEqual(['/items/a%2Fb%20%25?page=2', name])
    }
  })

  it("stays on a named route's alias", async () => {
    const routes = [{ name: 'list', path: '/list', alias: '/all', component: { render: () => null } }]
    const { store, url } = await open('/all', { router: { routes } })
    await store.update(set('page', 2))
    expect(url()).toBe('/all?page=2')
  })

  it('survives, with the one behind it, a slow guard', async () => {
    const gate = createGate()
    const { store, url } = await open('/list', guarded(gate.pass))
    const seen: string[] = []
    store.subscribe((params) => seen.push(params.toString()))
    gate.close()
    const first = store.update(set('page', 2))
    await gate.reached()
    const second = store.update(set('size', 10))
    gate.open()
    expect(await Promise.all([first, second])).toEqual([WRITTEN, WRITTEN])
    expect([url(), seen]).toEqual(['/list?page=2&size=10', ['page=2', 'page=2&size=10']])
  })

  it.each([
    ['/list?size=10', '/list?size=10&page=2'],
    ['/list#top', '/list?page=2#top'],
    ['/list', '/list?page=2'],
  ])('is made again when a replace to %s overtakes it in a guard that never ends', async (replaced, result) => {
    const gate = createGate()
    const { store, router, url } = await open('/list')
    const stop = router.beforeEach(gate.pass)
    gate.close()
    const write = store.update(set('page', 2))
    await gate.reached()
    stop()
    await router.replace(replaced)
    expect(await write).toEqual(WRITTEN)
    expect(url()).toBe(result)
  })

  it('waits for the first navigation, and runs on its query', async () => {
    const gate = createGate()
    gate.close()
    const { store, url } = start('/list?ref=x', guarded(gate.pass))
    const write = store.update(set('page', 2))
    await gate.reached()
    expect(store.getSnapshot().ready).toBe(false)
    gate.open()
    expect(await write).toEqual(WRITTEN)
    expect(url()).toBe('/list?ref=x&page=2')
  })

  it('settles when the first navigation is refused', async () => {
    const { store, url } = start(
      '/list?ref=x',
      guarded(() => false),
    )
    expect(await store.update(set('page', 2))).toEqual({ status: 'blocked' })
    expect(url()).toBe('/list?ref=x')
  })

  it('is cancelled when the app unmounts, which leaves the router as it was', async () => {
    const scrollBehavior = () => false as const
    let before: unknown
    const { app, store, router } = await open('/list', {
      router: { scrollBehavior },
      prepare: ({ push, replace }) => void (before = [push, replace, scrollBehavior]),
    })
    await store.update(set('page', 2))
    const write = store.update(deleteAll('page'), LONG)
    app.unmount()
    expect(await write).toEqual(CANCELLED)
    expect([router.push, router.replace, router.options.scrollBehavior]).toEqual(before)
  })
})

describe("someone else's navigation", () => {
  it('is not disturbed while a guard that was added before the plugin holds it', async () => {
    const gate = createGate()
    const { store, router, url } = await open('/list', guarded(gate.pass))
    gate.close()
    const before = store.update(set('q', 'boots'))
    const link = router.push('/item?q=x')
    await gate.reached()
    const late = store.update(set('q', 'late'))
    await nextTask()
    gate.open()
    expect(await link).toBeUndefined()
    expect(await Promise.all([before, late])).toEqual([CANCELLED, CANCELLED])
    expect(url()).toBe('/item?q=x')
  })

  it('goes on holding writes back when the one that it superseded ends', async () => {
    const [first, second] = [createGate(), createGate()]
    const { store, router, url } = await open(
      '/list',
      guarded((to) => (to.path === '/a' ? first : second).pass()),
    )
    first.close()
    second.close()
    const toA = router.push('/a')
    await first.reached()
    const toB = router.push('/b')
    first.open()
    await toA
    const late = store.update(set('q', 'late'))
    await nextTask()
    second.open()
    expect([await toB, await late]).toEqual([undefined, CANCELLED])
    expect(await store.update(set('q', 'b'))).toEqual(WRITTEN)
    expect(url()).toBe('/b?q=b')
  })

  describe.each<[string, () => boolean | string | Promise<never>, string]>([
    ['refused', () => false, '/list'],
    ['failed', () => Promise.reject(new Error('no chunk')), '/list'],
    ['redirected', () => '/login', '/login'],
    ['redirected back', () => '/list', '/list'],
    ['redirected and then refused', () => '/closed', '/list'],
  ])('lets writes through again once it is %s', (_, guard, path) => {
    it.each(['push', 'replace', 'back'] as const)('as a %s', async (method) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
      const { store, router } = await open('/old', { mode: 'memory' })
      await router.push('/list')
      const over = Promise.withResolvers()
      router.afterEach(over.resolve)
      logged.mockImplementation(over.resolve)
      router.beforeEach((to) => (to.path === '/old' ? guard() : to.path !== '/closed'))

      if (method === 'back') router.back()
      else await router[method]('/old').catch(() => {})
      await over.promise
      expect(await store.update(set('page', 2))).toEqual(WRITTEN)
      expect(router.currentRoute.value.fullPath).toBe(`${path}?page=2`)
    })
  })

  it('lets writes through again after a link to where the router already is', async () => {
    const { store, router } = await open('/list')
    await router.push('/list')
    expect(await store.update(set('page', 2))).toEqual(WRITTEN)
  })

  it("lets the app's afterEach write to the page that it arrived at", async () => {
    const { store, router, url } = await open('/list')
    const write = new Promise((resolve) => router.afterEach(() => resolve(store.update(set('seen', 1)))))
    await router.push('/item?q=x')
    expect(await write).toEqual(WRITTEN)
    expect([url(), toRecord(store.get())]).toEqual(['/item?q=x&seen=1', { q: 'x', seen: '1' }])
  })

  it('still rejects with the error of a guard', async () => {
    const { router } = await open('/list')
    router.onError(() => {})
    router.beforeEach(() => Promise.reject(new Error('no chunk')))
    await expect(router.push('/item')).rejects.toThrow('no chunk')
  })
})

it.each([undefined, {}, { router: {} }])('names the missing router when the plugin is given %j', (options) => {
  expect(() => createApp({}).use(searchParamsPlugin, options as never)).toThrow('expected the option { router }')
})
