// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { set, type Update } from '@querent/core'
import { defineSchema, integer } from '@querent/core/schema'
import type { WriteResult } from '@querent/core/store'
import { startTransition, useState } from 'react'
import type { DataRouter, ShouldRevalidateFunction } from 'react-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useSearchParams, type UpdateParams } from '../../index.ts'
import { dataRouter, declarativeRouter, open } from '../testing/apps.tsx'
import { createGate, eventually, mount } from '../testing/mount.tsx'
import { isReactRouter6, reactRouter } from '../testing/react-router.ts'
import { openBlocking } from './testing/blocker.tsx'
import { SearchParamsProvider } from './index.ts'

const WRITTEN = { status: 'written' }
const CANCELLED = { status: 'cancelled' }
const FOR_EVER = 600_000

/** An app whose loader waits at a gate for queries that have `slow`. */
async function openGated(url: string, plan: object = {}) {
  const gate = createGate()
  const load = vi.fn((_: string, query: string): unknown => query.includes('slow') && gate.opened)
  const app = await open(dataRouter('browser'), { url, load, ...plan })
  const untilHeld = (query: string) => eventually(() => load).toHaveBeenCalledWith('a', query)
  return { ...app, load, untilHeld, letIn: gate.open }
}

describe('while a navigation on the same page is loading', () => {
  test.each([
    ['push', false, CANCELLED, '/a?slow=1&q=ab'],
    ['replace', true, WRITTEN, '/a?slow=1&old=1&q=ab'],
  ])('typing goes on top of a %s', async (_, replace, earlier, url) => {
    const app = await openGated('/a')
    const before = app.update(set('old', 1), { debounce: FOR_EVER })
    void app.router.navigate('/a?slow=1', { replace })
    await app.untilHeld('?slow=1')
    const first = app.update(set('q', 'a'))
    await eventually(app.shown).toBe('/a?old=1&q=a')
    const second = app.update(set('q', 'ab'))
    app.letIn()
    expect(await Promise.all([before, first, second])).toEqual([earlier, WRITTEN, WRITTEN])
    await app.expectAt(url)
  })

  // Before 6.6 a redirect looks like a second link.
  test.skipIf(isReactRouter6)('typing outlives its redirect', async () => {
    const app = await openGated('/a')
    const gate = createGate()
    app.load.mockImplementation(
      (_, query) => query === '?old' && gate.opened.then(() => reactRouter.redirect('?new=1')),
    )
    void app.router.navigate('/a?old')
    await app.untilHeld('?old')
    const write = app.update(set('q', 'a'))
    gate.open()
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?new=1&q=a')
  })

  test('a second link wins over what was typed during the first', async () => {
    const app = await openGated('/a')
    void app.router.navigate('/a?slow=1')
    await app.untilHeld('?slow=1')
    const write = app.update(set('q', 'a'))
    void app.router.navigate('/a?slow=2')
    await app.untilHeld('?slow=2')
    app.letIn()
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/a?slow=2')
  })
})

describe('a write that is loading', () => {
  test("is made again on top of someone else's replace", async () => {
    const app = await openGated('/a')
    const write = app.update(set('slow', 1), { shallow: false })
    await app.untilHeld('?slow=1')
    void app.router.navigate('/a?tab=b', { replace: true })
    await app.untilHeld('?tab=b&slow=1')
    app.letIn()
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?tab=b&slow=1')
  })

  test('is made again if it is interrupted while the answer is still coming in', async () => {
    const app = await openGated('/a')
    const body = new TransformStream()
    const answer = new Response(body.readable, { headers: { 'content-type': 'application/json' } })
    app.load.mockReturnValueOnce(answer)
    const write = app.update(set('page', 2), { shallow: false })
    await eventually(() => answer.bodyUsed).toBe(true)
    void app.router.navigate('/a?tab=b', { replace: true })
    // What `fetch` does when the router aborts its request.
    await body.writable.abort(new DOMException('The operation was aborted.', 'AbortError'))
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?tab=b&page=2')
  })

  test('is written when a revalidation restarts it', async () => {
    const revalidators: { revalidate: () => unknown }[] = []
    const A = () => (revalidators.push(reactRouter.useRevalidator()), null)
    const app = await openGated('/a', { A })
    const second = createGate()
    const write = app.update(set('slow', 1), { shallow: false, history: 'push' })
    await app.untilHeld('?slow=1')
    app.load.mockReturnValue(second.opened)
    revalidators[0]!.revalidate()
    app.letIn()
    await new Promise((resolve) => setTimeout(resolve, 20))
    second.open()
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?slow=1')
    expect([...new Set(app.renders['a']!.map(String))]).toEqual(['', 'slow=1'])
  })
})

test.skipIf(isReactRouter6)('a debounced write outlives a link that a blocker refuses', async () => {
  const app = await openBlocking('?no')
  const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
  void app.router.navigate('/b?no')
  await eventually(() => app.blocker().state).toBe('blocked')
  void app.update(set('page', 2))
  expect(await write).toEqual(WRITTEN)
  await app.expectAt('/a?q=x&page=2')
})

describe.each(Object.entries({ data: dataRouter('browser'), declarative: declarativeRouter('browser') }))(
  'a %s router',
  (_, build) => {
    /** Sends a `popstate` for each history call, as single-spa does. */
    function echo(when: (send: () => void) => unknown): void {
      for (const method of ['pushState', 'replaceState'] as const) {
        const native = history[method].bind(history)
        vi.spyOn(history, method).mockImplementation((...args) => {
          native(...args)
          when(() => dispatchEvent(new PopStateEvent('popstate', { state: history.state })))
        })
      }
    }
    const echoes = Object.entries({ 'at once': (send: () => void) => send(), later: setTimeout })

    test.each(echoes)('writes every letter when a host echoes its history calls %s', async (_, when) => {
      const load = () => new Promise((resolve) => setTimeout(resolve, 15))
      const app = await open(build, { url: '/a', load })
      echo(when)
      const writes: Promise<WriteResult>[] = []
      for (const letter of 'boots') {
        writes.push(app.update((params) => set('q', (params.get('q') ?? '') + letter)(params), { history: 'push' }))
        await new Promise((resolve) => setTimeout(resolve, 8))
      }
      expect(await Promise.all(writes)).toEqual(writes.map(() => WRITTEN))
      await app.expectAt('/a?q=boots')
    })

    test.skipIf(isReactRouter6)("does not take the echo of someone else's replace for Back", async () => {
      const app = await open(build, { url: '/a' })
      echo((send) => send())
      const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
      void app.router.navigate('/a?tab=b', { replace: true })
      await eventually(() => app.router.url()).toBe('/a?tab=b')
      void app.update(set('page', 2))
      expect(await write).toEqual(WRITTEN)
      await app.expectAt('/a?tab=b&q=x&page=2')
    })

    test('is not undone by a write while an action keeps React from hearing of a link', async () => {
      const app = await open(build, { url: '/a' })
      const gate = createGate()
      onTestFinished(gate.open)
      let result: WriteResult | undefined
      startTransition(async () => {
        const write = app.update(set('q', 'x'))
        void app.router.navigate('/b?page=2')
        result = await write
        await gate.opened
      })
      await eventually(() => result).toEqual(CANCELLED)
      gate.open()
      await app.expectAt('/b?page=2')
    })
  },
)

/** A component that shows the query, and a function that updates it once that is mounted. */
function createPage() {
  const updates: UpdateParams[] = []
  function Page() {
    const [params, update] = useSearchParams()
    updates.push(update)
    return `${reactRouter.useLocation().pathname} ${params}`
  }
  const element = (
    <SearchParamsProvider>
      <Page />
    </SearchParamsProvider>
  )
  return { element, update: (change: Update) => updates.at(-1)!(change) }
}

test.each(['/café au lait', '/100%25', '/'])('a write works after a link to %s under a basename', async (path) => {
  const { element, update } = createPage()
  const { BrowserRouter, Link } = reactRouter
  history.replaceState(null, '', '/app/start')
  const app = mount(
    <BrowserRouter basename="/app">
      <Link to={`${path}?page=1`} />
      {element}
    </BrowserRouter>,
  )
  await eventually(() => app.element.textContent).toBe('/start ')
  await eventually(() => (app.element.querySelector('a')!.click(), app.element.textContent)).toContain('page=1')
  const { pathname } = location
  expect(await update(set('page', 2))).toEqual(WRITTEN)
  await eventually(() => app.element.textContent).toContain('page=2')
  expect(location.pathname + location.search).toBe(`${pathname}?page=2`)
})

test('writes go to the new router when an app swaps it', async () => {
  const { element, update } = createPage()
  const [first, second] = ['/?page=1', '/?page=7'].map((url) =>
    reactRouter.createMemoryRouter([{ path: '/', element }], { initialEntries: [url] }),
  ) as [DataRouter, DataRouter]
  function App() {
    const [router, setRouter] = useState(first)
    return (
      <button onClick={() => setRouter(second)}>
        <reactRouter.RouterProvider router={router} />
      </button>
    )
  }
  const app = mount(<App />)
  await eventually(() => app.element.textContent).toBe('/ page=1')
  app.element.querySelector('button')!.click()
  await eventually(() => app.element.textContent).toBe('/ page=7')
  expect(await update(set('page', 8))).toEqual(WRITTEN)
  expect([first, second].map(({ state }) => state.location.search)).toEqual(['?page=1', '?page=8'])
})

test("the manual's shouldRevalidate reruns a loader only for the parameters that it reads", async () => {
  const shop = defineSchema({ page: integer({ min: 1, default: 1 }) })
  const shouldRevalidate: ShouldRevalidateFunction = (change) => {
    const { currentUrl, nextUrl, formMethod, defaultShouldRevalidate } = change
    const onlyQuery = !formMethod && currentUrl.pathname === nextUrl.pathname && currentUrl.search !== nextUrl.search
    return onlyQuery ? shop.read(currentUrl).page !== shop.read(nextUrl).page : defaultShouldRevalidate
  }
  const { element, update } = createPage()
  const loader = vi.fn(() => null)
  const router = reactRouter.createMemoryRouter([
    { path: '/', element, loader, shouldRevalidate, HydrateFallback: () => null },
  ])
  const app = mount(<reactRouter.RouterProvider router={router} />)
  await eventually(() => app.element.textContent).toBe('/ ')

  await update(set('q', 'x'))
  expect(loader).toHaveBeenCalledTimes(1)
  await update(set('page', 2))
  expect(loader).toHaveBeenCalledTimes(2)
  void router.revalidate()
  await eventually(() => loader).toHaveBeenCalledTimes(3)
})
