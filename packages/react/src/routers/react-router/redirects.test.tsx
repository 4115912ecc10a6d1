// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { set } from '@querent/core'
import type { LoaderFunctionArgs } from 'react-router'
import { describe, expect, test, vi } from 'vitest'
import { createGate, eventually } from '../testing/mount.tsx'
import { reactRouter } from '../testing/react-router.ts'
import { openDataApp, post, severalTasks } from './testing/data-app.tsx'

const { redirect } = reactRouter
const WRITTEN = { status: 'written' }
const CANCELLED = { status: 'cancelled' }
const LOADED_PUSH = { history: 'push', shallow: false } as const

describe.each([
  ['browser', false],
  ['memory', true],
])('after a redirect, on a %s history', (_, memory) => {
  async function openRedirected() {
    const loader = ({ request: { url } }: LoaderFunctionArgs) =>
      url.endsWith('/old') ? redirect('/shop?p=1') : url.endsWith('slow') ? createGate().opened : null
    const app = await openDataApp({ url: '/start', loader, memory })
    await app.router.navigate('/old')
    await app.expectAt('/shop?p=1')
    return app
  }

  test("a write does not copy the router's mark", async () => {
    const app = await openRedirected()
    await app.update(set('p', 2))
    expect(app.router.state.location.state).toBeNull()
  })

  test.each([
    ["a write's entry", [2, 3], '/shop?p=2'],
    ["the redirect's entry", [2], '/shop?p=1'],
  ])('Back to %s cancels a write that is loading', async (_, pages, url) => {
    const app = await openRedirected()
    for (const page of pages) await app.update(set('p', page), LOADED_PUSH)
    const write = app.update(set('p', 'slow'), LOADED_PUSH)
    await eventually(() => app.router.state.navigation.state).toBe('loading')
    void app.router.navigate(-1)
    expect(await write).toEqual(CANCELLED)
    await app.expectAt(url)
  })
})

describe('a fetcher', () => {
  /** Starts a fetcher that answers once it is let in. */
  async function openFetching(kind: 'action' | 'loader', answer: () => unknown) {
    const gate = createGate()
    const slow = () => gate.opened.then(answer)
    const loader = vi.fn(({ request }: LoaderFunctionArgs) => (request.url.endsWith('/api') ? slow() : null))
    const app = await openDataApp({ url: '/shop', action: slow, loader })
    // As a mounted `useFetcher` does.
    app.router.getFetcher('key')
    const fetching = () => app.router.state.fetchers.get('key')?.state
    void app.router.fetch('key', 'page', '/api', kind === 'action' ? post() : undefined)
    await eventually(fetching).toBe(kind === 'action' ? 'submitting' : 'loading')
    return { ...app, loader, fetching, letIn: gate.open }
  }

  test.each(['action', 'loader'] as const)('whose %s redirects takes the user there', async (kind) => {
    const app = await openFetching(kind, () => redirect('/done?id=7'))
    const write = app.update(set('p', 2))
    await severalTasks()
    app.letIn()
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/done?id=7')
    expect(await app.update(set('p', 3))).toEqual(WRITTEN)
  })

  test("has its action's reload done before a shallow write", async () => {
    const app = await openFetching('action', () => null)
    const reload = createGate()
    app.loader.mockReturnValue(reload.opened.then(() => 'fresh'))
    const write = app.update(set('p', 2))
    app.letIn()
    await eventually(app.fetching).toBe('loading')
    await severalTasks()
    expect(location.search).toBe('')
    reload.open()
    expect(await write).toEqual(WRITTEN)
    expect(app.router.state.loaderData['page']).toBe('fresh')
  })

  test('that loads for ever does not stop writes', async () => {
    const app = await openFetching('loader', () => null)
    for (const page of [2, 3]) expect(await app.update(set('p', page))).toEqual(WRITTEN)
    await app.expectAt('/shop?p=3')
  })

  test('does not make a waiting update outlive a link that loads nothing', async () => {
    const app = await openDataApp({ url: '/shop', action: () => createGate().opened })
    void app.router.fetch('key', 'page', '/api', post())
    await eventually(() => app.router.state.fetchers.size).toBe(1)
    const write = app.update(set('p', 2))
    await app.router.navigate('/shop?reset=1')
    expect(await write).toEqual(CANCELLED)
    expect(await app.update(set('p', 3))).toEqual(WRITTEN)
    await app.expectAt('/shop?reset=1&p=3')
  })
})
