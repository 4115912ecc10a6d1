// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { deleteAll, set } from '@querent/core'
import { lazy, startTransition, useLayoutEffect, type ReactNode } from 'react'
import type { NavigateFunction } from 'react-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useSearchParams } from '../../index.ts'
import { dataRouter, declarativeRouter, open } from '../testing/apps.tsx'
import { createGate, eventually } from '../testing/mount.tsx'
import { isReactRouter6, reactRouter } from '../testing/react-router.ts'
import { openBlocking } from './testing/blocker.tsx'
import { openDataApp } from './testing/data-app.tsx'

const { redirect, ScrollRestoration, useLoaderData, useLocation, useNavigate, useRevalidator } = reactRouter

/** A component that suspends until it is let in. */
function slowComponent() {
  const gate = createGate()
  const load = vi.fn(() => gate.opened.then(() => ({ default: () => null })))
  return { Slow: lazy(load), load, letIn: gate.open }
}

// 6.4 navigates without a transition, so there the fallback shows at once.
describe.skipIf(isReactRouter6).each(
  Object.entries({
    'data, memory': dataRouter('memory'),
    'declarative, browser': declarativeRouter('browser'),
    'declarative, memory': declarativeRouter('memory'),
  }),
)('a page that suspends (%s)', (_, build) => {
  test('is not called off by a late write of the page before', async () => {
    const { Slow, load, letIn } = slowComponent()
    const app = await open(build, { url: '/a?cat=red', B: Slow })
    void app.router.navigate('/b?cat=blue')
    await eventually(() => load).toHaveBeenCalled()
    expect(await app.update(set('q', 'x'), { debounce: 10 })).toEqual({ status: 'cancelled' })
    await eventually(app.shown).toBe('/a?cat=red')
    letIn()
    await app.expectAt('/b?cat=blue')
  })

  test('leaves the page before able to write once the user goes Back', async () => {
    const { Slow, load } = slowComponent()
    const app = await open(build, { url: '/a', B: Slow })
    void app.router.navigate('/b')
    await eventually(() => load).toHaveBeenCalled()
    void app.router.back()
    await eventually(async () => (await app.update(set('q', 'x'))).status).toBe('written')
    await app.expectAt('/a?q=x')
  })

  test('because of a write does not make that write look refused, or hold up the next', async () => {
    const { Slow, letIn } = slowComponent()
    const A = () => (useLocation().search ? <Slow /> : null)
    const app = await open(build, { url: '/a', A })
    expect(await app.update(set('a', 1), { history: 'push' })).toEqual({ status: 'written' })
    expect(await app.update(set('b', 2))).toEqual({ status: 'written' })
    letIn()
    await app.expectAt('/a?a=1&b=2')
    expect([...new Set(app.renders['a']!.map(String))]).toEqual(['', 'a=1', 'a=1&b=2'])
  })
})

describe('a data router', () => {
  const build = dataRouter('browser')

  test.skipIf(isReactRouter6)(
    'reports a write that a blocker holds as blocked, and follows if the user proceeds',
    async () => {
      const app = await openBlocking('?page=2', '/a?page=1')
      expect(await app.update(set('page', 2))).toEqual({ status: 'blocked' })
      expect(app.blocker().state).toBe('blocked')
      await app.expectAt('/a?page=1')
      app.blocker().proceed!()
      await app.expectAt('/a?page=2')
    },
  )

  test('is pending until the loader is done, and then its own hooks agree', async () => {
    const gate = createGate()
    const load = vi.fn((_: string, query: string) => query && gate.opened)
    const app = await open(build, { url: '/a', load })
    const settled = vi.fn(() => location.search)
    const write = app.update(set('page', 2), { shallow: false }).then(settled)
    await eventually(() => load).toHaveBeenCalledWith('a', '?page=2')
    expect([app.shown(), app.router.url(), settled.mock.calls]).toEqual(['/a?page=2', '/a', []])
    gate.open()
    expect(await write).toBe('?page=2')
    await app.expectAt('/a?page=2')
  })

  test("stays pending until the loader's data is on screen", async () => {
    const seen: string[] = []
    function A() {
      const text = `${useSearchParams()[2].pending} ${useLoaderData()}`
      useLayoutEffect(() => void seen.push(text))
      return null
    }
    const app = await open(build, { url: '/a?page=1', A, load: (_, query) => query })
    await app.update(set('page', 2), { shallow: false })
    await eventually(() => seen.at(-1)).toBe('false ?page=2')
    expect(seen.slice(seen.indexOf('true ?page=1'))).not.toContain('false ?page=1')
  })

  test("follows a loader's redirect to another query", async () => {
    const load = vi.fn((_: string, query: string) => query === '?page=99' && redirect('?page=5'))
    const app = await open(build, { url: '/a', load })
    load.mockClear()
    expect(await app.update(set('page', 99), { shallow: false })).toEqual({ status: 'blocked' })
    await app.expectAt('/a?page=5')
    expect(load.mock.calls.filter(([, query]) => query === '?page=99')).toHaveLength(isReactRouter6 ? 2 : 1)
  })

  test('lets a revalidation finish before a shallow write', async () => {
    const load = vi.fn<() => unknown>(() => 'stale')
    const revalidators: ReturnType<typeof useRevalidator>[] = []
    function A() {
      revalidators.push(useRevalidator())
      return <data>{useLoaderData()}</data>
    }
    const app = await open(build, { url: '/a', A, load })
    const gate = createGate()
    load.mockReturnValue(gate.opened.then(() => 'fresh'))
    void revalidators[0]!.revalidate()
    const write = app.update(set('q', 'x'))
    await eventually(() => revalidators.at(-1)!.state).toBe('loading')
    for (let turn = 0; turn < 30; turn++) await new Promise((resolve) => setTimeout(resolve, 5))
    gate.open()
    expect(await write).toEqual({ status: 'written' })
    await eventually(() => app.element.querySelector('data')!.textContent).toBe('fresh')
  })

  test.skipIf(isReactRouter6)("keeps a mask in the address bar, until the manual's navigation drops it", async () => {
    const navigates: NavigateFunction[] = []
    function A() {
      navigates.push(useNavigate())
      return null
    }
    const app = await open(build, { url: '/a', A })
    await navigates.at(-1)!('/a?photo=1', { mask: '/photos/1' })
    await app.expectAt('/a?photo=1')
    const mask = location.href
    expect(mask).toMatch(/\/photos\/1$/)
    await app.update(set('zoom', 2))
    await app.expectAt('/a?photo=1&zoom=2')
    expect(location.href).toBe(mask)

    const params = app.renders['a']!.at(-1)!
    await navigates.at(-1)!(`?${params.pipe(deleteAll('photo'))}`, { preventScrollReset: true })
    await app.expectAt('/a?zoom=2')
    expect(location.pathname + location.search).toBe('/app/a?zoom=2')
  })

  test.skipIf(isReactRouter6)('keeps a mask that React has yet to render', async () => {
    const app = await openDataApp({ url: '/app/a', basename: '/app' })
    const gate = createGate()
    onTestFinished(gate.open)
    startTransition(() => gate.opened)
    await app.router.navigate('/a?photo=1', { mask: '/photos/1?from=list#top' })
    expect(await app.update(set('zoom', 2))).toEqual({ status: 'written' })
    expect(location.href).toBe(`${location.origin}/app/photos/1?from=list#top`)
  })
})

test.each(Object.entries({ data: dataRouter('browser'), declarative: declarativeRouter('browser') }))(
  'a %s router scrolls to the top only when asked',
  async (mode, build) => {
    const Shell = ({ children }: { children: ReactNode }) => (
      <>
        {children}
        {mode === 'data' && <ScrollRestoration />}
      </>
    )
    const app = await open(build, { url: '/a', Shell })
    app.scrollTo.mockClear()
    await app.update(set('page', 2), { history: 'push' })
    expect(app.scrollTo).not.toHaveBeenCalled()
    await app.update(set('page', 3), { scroll: true })
    expect(app.scrollTo.mock.calls).toEqual([[0, 0]])
  },
)
