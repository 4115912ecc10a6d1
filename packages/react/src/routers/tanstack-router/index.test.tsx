// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { from, set, setAll } from '@querent/core'
import { redirect, useLoaderData, useRouter, useRouterState, useSearch, type AnyRouter } from '@tanstack/react-router'
import * as fc from 'fast-check'
import { lazy, Suspense, type ReactElement } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { useSearchParams } from '../../index.ts'
import { parseSearch, stringifySearch } from './index.ts'
import { codec, open, tanstackRouter } from '../testing/apps.tsx'
import { createGate, eventually } from '../testing/mount.tsx'

describe('the codec', () => {
  test("gives back every name's values", () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '1.0', '"a"', '[1]', 'null', ''))
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
        const params = from(pairs)
        const again = new URLSearchParams(stringifySearch(parseSearch(`?${params}`)))
        expect(again.size).toBe(pairs.length)
        for (const [name] of pairs) expect(again.getAll(name)).toEqual(params.getAll(name))
      }),
    )
  })

  test('prints numbers, booleans and arrays, and leaves out what is absent', () => {
    expect(stringifySearch({ page: 2, on: true, tag: ['a', 'b'], q: undefined, r: null })).toBe(
      '?page=2&on=true&tag=a&tag=b',
    )
    expect(stringifySearch({})).toBe('')
  })

  test('names the parameter whose value has no text form', () => {
    expect(() => stringifySearch({ price: { min: 1 } })).toThrow(/^price: /)
  })

  test("keeps values through the router's own links", async () => {
    const routers: AnyRouter[] = []
    const A = () => void routers.push(useRouter())
    const app = await open(tanstackRouter(codec), { url: '/a?t=a&t=b&v=1.0', A })
    await routers[0]!.navigate({ to: '/b', search: true })
    await app.expectAt('/b?t=a&t=b&v=1.0')
  })
})

describe.each([
  ['without the codec', {}, 2],
  ['with the codec', codec, '2'],
])('%s', (_, options, two) => {
  const build = tanstackRouter(options)

  test("the router's useSearch sees a write", async () => {
    const seen = vi.fn()
    const A = () => void seen(useSearch({ strict: false }))
    const app = await open(build, { url: '/a', A })
    await app.update([set('page', 2), setAll('t', ['a', 'b'])])
    await eventually(() => seen).toHaveBeenLastCalledWith({ page: two, t: ['a', 'b'] })
  })

  test('a write that the router would take for no change is made', async () => {
    const app = await open(tanstackRouter(options), { url: '/a?v=1.0', options: { readable: true } })
    for (const v of ['1', 'a/', 'a']) {
      expect(await app.update(set('v', v))).toEqual({ status: 'written' })
      await app.expectAt(`/a?v=${v}`)
    }
  })

  test.each([
    ['nothing', {}, {}, '', ''],
    ['a base path', { basepath: '/app' }, {}, '/app', ''],
    ['a default from validateSearch', {}, { validateSearch: () => ({ view: 'grid' }) }, '', '&view=grid'],
  ])('a link opened cold survives the rewrite that %s causes', async (_, routerOptions, routeOptions, base, added) => {
    const query = 't=a&sig=a%20b&t=b&v=1.0&id=12345678901234567890'
    // jsdom has no Navigation Timing. The browser suite covers the real one.
    const name = `http://localhost${base}/a?${query}`
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ name } as PerformanceEntry])
    const app = await open(tanstackRouter({ ...options, ...routerOptions }, routeOptions), {
      url: `${base}/a?${query}`,
    })
    await eventually(app.router.url).toBe(`${base}/a?${query}${added}`)
    expect(new Set(app.renders['a']!.map(String))).toEqual(new Set([String(new URLSearchParams(query + added))]))
  })

  test('a link survives a rewrite that comes after the first render, as it does on hydration', async () => {
    const url = '/app/a?sig=a%20b~c&flag'
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ name: `http://localhost${url}` } as PerformanceEntry])
    const app = await open(
      (parts) => {
        const element = tanstackRouter({ ...options, basepath: '/app' })(parts) as ReactElement<{ router: AnyRouter }>
        // With its matches loaded, the router renders the provider before its own first effect.
        const Loaded = lazy(() => element.props.router.load().then(() => ({ default: () => element })))
        return (
          <Suspense>
            <Loaded />
          </Suspense>
        )
      },
      { url },
    )
    expect(await app.update(set('page', 2))).toEqual({ status: 'written' })
    expect(app.router.url()).toBe(`${url}&page=2`)
  })

  test("a memory history takes nothing from the document's address", async () => {
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ name: 'http://localhost/?v=1.0' } as PerformanceEntry])
    const app = await open(build, { url: '/a?v=2' })
    await app.expectAt('/a?v=2')
  })

  test('a write under a route mask changes the hidden query and keeps the mask', async () => {
    const routers: AnyRouter[] = []
    const A = () => void routers.push(useRouter())
    const app = await open(build, { url: '/a', A })
    await routers[0]!.navigate({ to: '/a', search: { photo: 'x' }, mask: { to: '/b' } })
    await eventually(app.shown).toBe('/a?photo=x')
    expect(await app.update(set('v', '1.0'))).toEqual({ status: 'written' })
    expect([app.shown(), app.router.url()]).toEqual(['/a?photo=x&v=1.0', '/b'])
    expect(routers[0]!.state.location.search).toHaveProperty('v')
  })
})

test.each([true, false])('a loader whose loaderDeps change reruns once (shallow: %s)', async (shallow) => {
  const load = vi.fn()
  const loaderDeps = ({ search }: { search: object }) => search
  const routers: AnyRouter[] = []
  const A = () => void routers.push(useRouter())
  const app = await open(tanstackRouter(codec, { loaderDeps }), { url: '/a', load, A })
  load.mockClear()
  await app.update(set('page', 2), { shallow })
  await eventually(() => routers[0]!.state.resolvedLocation?.searchStr).toBe('?page=2')
  expect(load.mock.calls).toEqual([['a', '?page=2']])
})

test.each([
  ['no loaderDeps', {}],
  ['loaderDeps', { loaderDeps: ({ search }: { search: object }) => search }],
])("the manual's useIsFetching shows a write's loader that has %s", async (_, routeOptions) => {
  const useIsFetching = () =>
    useRouterState({ select: ({ isLoading, matches }) => isLoading || matches.some((match) => match.isFetching) })
  const A = () => <data>{String(useIsFetching())}</data>
  const gate = createGate()
  const app = await open(tanstackRouter(codec, routeOptions), { url: '/a', A, load: (_, q) => q && gate.opened })
  const fetching = () => app.element.querySelector('data')?.textContent
  await app.update(set('page', 2), { shallow: false })
  await new Promise((resolve) => setTimeout(resolve, 30))
  await eventually(fetching).toBe('true')
  gate.open()
  await eventually(fetching).toBe('false')
})

describe('a shallow write does not discard what a loader is fetching in the background', () => {
  type App = Awaited<ReturnType<typeof open>>
  test.each<[string, (app: App, router: AnyRouter) => unknown]>([
    ['for another write', (app) => app.update(set('page', 2), { shallow: false })],
    ['for invalidate', (_, router) => void router.invalidate()],
  ])('%s', async (_, reload) => {
    const routers: AnyRouter[] = []
    const A = () => (routers.push(useRouter()), (<data>{useLoaderData({ strict: false })}</data>))
    const load = vi.fn((): unknown => 'stale')
    const app = await open(tanstackRouter(codec), { url: '/a', A, load })
    const gate = createGate()
    load.mockClear().mockReturnValue(gate.opened.then(() => 'fresh'))
    await reload(app, routers[0]!)
    await eventually(() => load).toHaveBeenCalled()
    for (const view of ['grid', 'list']) expect(await app.update(set('view', view))).toEqual({ status: 'written' })
    gate.open()
    await eventually(() => app.element.querySelector('data')?.textContent).toBe('fresh')
  })
})

test('the page follows a redirect of a write', async () => {
  function beforeLoad({ location }: { location: { searchStr: string } }) {
    if (location.searchStr === '?page=99') throw redirect({ href: '/a?page=5' })
  }
  const app = await open(tanstackRouter({}, { beforeLoad }), { url: '/a' })
  expect(await app.update(set('page', 99))).toEqual({ status: 'written' })
  await app.expectAt('/a?page=5')
})

test("a pending component reads the next page's query", async () => {
  const pendingComponent = function Pending() {
    return <output>{`pending ${useSearchParams()[0]}`}</output>
  }
  const build = tanstackRouter({}, { pendingComponent, pendingMs: 0, pendingMinMs: 0 })
  const app = await open(build, { url: '/a?cat=red', load: (path) => path === 'b' && createGate().opened })
  void app.router.navigate('/b?cat=blue')
  await eventually(() => app.element.textContent).toContain('pending cat=blue')
})

test('the page scrolls to the top only when asked', async () => {
  const routers: AnyRouter[] = []
  const A = () => void routers.push(useRouter())
  // Without this option, the oldest versions never scroll.
  const app = await open(tanstackRouter({ scrollRestoration: true }), { url: '/a', A })
  const resolved = () => routers[0]!.state.resolvedLocation?.href
  await eventually(resolved).toBe('/a')
  app.scrollTo.mockClear()
  await app.update(set('page', 2), { history: 'push' })
  await eventually(resolved).toBe('/a?page=2')
  expect(app.scrollTo).not.toHaveBeenCalled()
  await app.update(set('page', 3), { scroll: true })
  await eventually(() => app.scrollTo).toHaveBeenCalledOnce()
})
