// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { set } from '@querent/core'
import { version } from '@tanstack/react-router/package.json'
import { createBrowserHistory, useBlocker, type ShouldBlockFn } from '@tanstack/react-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { codec, open, tanstackRouter, type Plan } from '../testing/apps.tsx'
import { createGate, eventually } from '../testing/mount.tsx'

/** On the window's history, since the oldest memory history has no blockers, and none hears `popstate`. */
function openInWindow(plan: Plan, routeOptions?: object, routerOptions?: object) {
  window.history.replaceState(null, '', plan.url)
  const history = createBrowserHistory()
  onTestFinished(() => history.destroy())
  return open(tanstackRouter({ history, ...routerOptions }, routeOptions), plan)
}

const blocking = (shouldBlockFn: ShouldBlockFn) =>
  function Blocker() {
    useBlocker({ shouldBlockFn })
    return null
  }

const LONG = { debounce: 600_000 }
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 20))

describe('a blocker', () => {
  test('that refuses makes the write blocked', async () => {
    const app = await openInWindow({ url: '/a?page=1', A: blocking(() => true) })
    expect(await app.update(set('page', 2))).toEqual({ status: 'blocked' })
    await app.expectAt('/a?page=1')
  })

  test('that waits makes the write blocked, and the page follows if it lets the write through', async () => {
    const gate = createGate()
    const app = await openInWindow({ url: '/a?page=1', A: blocking(() => gate.opened.then(() => false)) })
    expect(await app.update(set('page', 2))).toEqual({ status: 'blocked' })
    gate.open()
    await app.expectAt('/a?page=2')
  })

  test('that allows everything does not let a write overtake a link', async () => {
    const app = await openInWindow({ url: '/a', A: blocking(() => false) })
    expect(await app.update(set('page', 2))).toEqual({ status: 'written' })
    const write = app.update(set('page', 3))
    void app.router.navigate('/b')
    expect(await write).toEqual({ status: 'cancelled' })
    await app.expectAt('/b')
  })

  test('that refuses Back leaves a waiting update to be written', async () => {
    const refusesBack = vi.fn(({ action }) => action === 'BACK')
    const app = await openInWindow({ url: '/a', A: blocking(refusesBack) })
    await app.update(set('page', 2), { history: 'push' })
    const typing = app.update(set('q', 'boots'), LONG)
    // The router goes forward again, so there are two.
    const pops = vi.fn()
    addEventListener('popstate', pops)
    onTestFinished(() => removeEventListener('popstate', pops))
    app.router.back()
    await eventually(() => pops).toHaveBeenCalledTimes(2)
    void app.update([])
    expect(await typing).toEqual({ status: 'written' })
    await app.expectAt('/a?page=2&q=boots')
  })
})

test('a write waits for the loader of a link on the same page, and goes on top of it', async () => {
  const gate = createGate()
  const load = vi.fn((_, query) => query === '?tab=b' && gate.opened)
  const loaderDeps = ({ search }: { search: { tab?: string } }) => ({ tab: search.tab })
  const app = await openInWindow({ url: '/a?tab=a', load }, { loaderDeps })
  void app.router.navigate('/a?tab=b')
  await eventually(() => load).toHaveBeenLastCalledWith('a', '?tab=b')

  const write = app.update(set('q', 'boots'))
  await nextTask()
  expect([app.router.url(), app.shown()]).toEqual(['/a?tab=b', '/a?tab=b&q=boots'])
  gate.open()
  expect(await write).toEqual({ status: 'written' })
  await app.expectAt('/a?tab=b&q=boots')
})

test.each([
  ['Back', '/b', (router: { back: () => unknown }) => router.back(), '/a'],
  [
    'a second link',
    '/a?slow=1',
    (router: { navigate: (to: string) => unknown }) => router.navigate('/a?n=2'),
    '/a?n=2',
  ],
])('%s cancels what was typed while a link loaded', async (_, link, go, url) => {
  const load = vi.fn((path: string, query: string) => (path === 'b' || query === '?slow=1') && createGate().opened)
  const app = await openInWindow({ url: '/a', load }, { loaderDeps: ({ search }: { search: object }) => search }, codec)
  load.mockClear()
  void app.router.navigate(link)
  await eventually(() => load).toHaveBeenCalled()
  const write = app.update(set('q', 'boots'))
  await nextTask()
  void go(app.router)
  expect(await write).toEqual({ status: 'cancelled' })
  await app.expectAt(url)
})

// jsdom cannot leave its document, so the browser suite has the redirects themselves.
describe.each(['/b?slow=1', '/a?slow=1'])('when the browser is asked for another document while %s loads', (link) => {
  async function openUnloading() {
    const gate = createGate()
    const load = vi.fn((_: string, query: string) => query === '?slow=1' && gate.opened)
    const loaderDeps = ({ search }: { search: object }) => search
    const app = await openInWindow({ url: '/a?n=1', load }, { loaderDeps }, codec)
    await nextTask()
    void app.router.navigate(link)
    await eventually(() => load).toHaveBeenLastCalledWith(link[1], '?slow=1')
    await nextTask()
    dispatchEvent(new Event('beforeunload'))
    return { ...app, letIn: gate.open }
  }

  test('a write goes to the entry that loaded last', async () => {
    const app = await openUnloading()
    expect(await app.update(set('page', 2))).toEqual({ status: 'written' })
    await app.expectAt('/a?n=1&page=2')
  })

  test('the link still arrives if its loader ends after all', async () => {
    const app = await openUnloading()
    app.letIn()
    await app.expectAt(link)
  })
})

test('a write does not wait for the loader of the write before it', async () => {
  const load = (_: string, query: string) => query && createGate().opened
  const app = await openInWindow({ url: '/a', load }, { loaderDeps: ({ search }: { search: object }) => search })
  for (const page of [2, 3]) expect(await app.update(set('page', page))).toEqual({ status: 'written' })
})

test('a popstate that echoes a write cancels nothing', async () => {
  const app = await openInWindow({ url: '/a' })
  await app.update(set('page', 2), { history: 'push' })
  const typing = app.update(set('q', 'boots'), LONG)
  dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
  void app.update([])
  expect(await typing).toEqual({ status: 'written' })
  await app.expectAt('/a?page=2&q=boots')
})

test("a push past the router cancels a waiting update, even with the entry's own state", async () => {
  const app = await openInWindow({ url: '/a?tab=a' })
  const typing = app.update(set('q', 'boots'), LONG)
  history.pushState(history.state, '', '/a?tab=b')
  expect(await typing).toEqual({ status: 'cancelled' })
  await app.expectAt('/a?tab=b')
})

test.skipIf(version.startsWith('1.120.'))(
  'writes go on after a link to a path that is rewritten to this one',
  async () => {
    const input = ({ url }: { url: URL }) => Object.assign(url, { pathname: url.pathname.replace('/fr/', '/') })
    const app = await openInWindow({ url: '/a' }, {}, { rewrite: { input } })
    history.pushState(null, '', '/fr/a?tab=b')
    await eventually(app.shown).toBe('/a?tab=b')
    expect(await app.update(set('page', 2))).toEqual({ status: 'written' })
    expect(app.router.url()).toBe('/fr/a?tab=b&page=2')
  },
)

describe('a push just after typing', () => {
  const withDeps = { loaderDeps: ({ search }) => search, shouldReload: undefined, staleTime: Infinity }

  async function typeAndPush(plan: Partial<Plan> = {}) {
    const load = vi.fn()
    const app = await openInWindow({ url: '/a', load, ...plan }, withDeps)
    load.mockClear()
    void app.update(set('q', 'x'), LONG)
    await nextTask()
    const result = await app.update(set('item', 'y'), { history: 'push' })
    return { app, result, loaded: () => load.mock.calls.map(([, query]) => query) }
  }

  test('runs a loader with loaderDeps only for the push, and for the search on Back', async () => {
    const { app, loaded } = await typeAndPush()
    await app.expectAt('/a?q=x&item=y')
    await eventually(loaded).toEqual(['?q=x&item=y'])
    app.router.back()
    await app.expectAt('/a?q=x')
    await eventually(loaded).toEqual(['?q=x&item=y', '?q=x'])
  })

  test('leaves the router at the search if a blocker refuses the push', async () => {
    const { app, result, loaded } = await typeAndPush({ A: blocking(({ action }) => action === 'PUSH') })
    expect(result).toEqual({ status: 'blocked' })
    await app.expectAt('/a?q=x')
    await eventually(loaded).toEqual(['?q=x'])
  })
})
