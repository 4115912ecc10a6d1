import { set } from '@querent/core'
import { afterEach, expect, it, vi } from 'vitest'
import { createGate, echoHistoryCalls, nextTask, open, type Mounted, type Setting } from './testing/app.ts'

afterEach(() => void vi.restoreAllMocks())

async function scrollsOf(setting: Setting, act: (mounted: Mounted) => Promise<unknown>) {
  const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
  const mounted = await open('/list', setting)
  await nextTask()
  scrollTo.mockClear()
  await act(mounted)
  await nextTask()
  return scrollTo.mock.calls.flat()
}
const router = { scrollBehavior: () => ({ top: 50 }) }

it("skips the app's scrollBehavior on a write, also one that a guard rewrites", async () => {
  const setting = {
    router,
    prepare: (router) => void router.beforeEach((to) => to.query['page'] !== '99' || '/list?page=5'),
  }
  const scrolls = await scrollsOf(setting, async ({ store }) => {
    await store.update(set('page', 2))
    await store.update(set('page', 99), { history: 'push' })
  })
  expect(scrolls).toEqual([])
})

it("leaves the app's own navigations to its scrollBehavior", async () => {
  const scrolls = await scrollsOf({ router }, async ({ store, router }) => {
    await store.update(set('page', 2))
    await router.push('/list?page=3')
  })
  expect(scrolls).toEqual([{ top: 50 }])
})

it.each([
  ["where the app's scrollBehavior says", { router }, { top: 50 }],
  ['to the top if that declines', { router: { scrollBehavior: () => false as const } }, { left: 0, top: 0 }],
  ['to the top if there is none', {}, { left: 0, top: 0 }],
])('with scroll: true goes %s', async (_, setting, position) => {
  expect(await scrollsOf(setting, ({ store }) => store.update(set('page', 2), { scroll: true }))).toEqual([position])
})

it('scrolls a new page that writes while an async scrollBehavior is waiting, and not for later writes', async () => {
  const gate = createGate()
  const scrollBehavior = vi.fn((to) => gate.pass().then(() => to.path === '/item' && { top: 50 }))
  await scrollsOf({ router: { scrollBehavior } }, async ({ store, router }) => {
    gate.close()
    await router.push('/item')
    await gate.reached()
    await store.update(set('a', 1))
    await store.update(set('b', 2))
    gate.open()
    await nextTask()
    expect(scrollTo).toHaveBeenLastCalledWith({ top: 50 })

    vi.mocked(scrollTo).mockClear()
    await store.update(set('c', 3))
  })
  expect(scrollTo).not.toHaveBeenCalled()
  expect(scrollBehavior.mock.calls.map(([to]) => to.path)).toEqual(['/list', '/item'])
})

it("does not scroll for a host's echo of a write", async () => {
  const scrolls = await scrollsOf({ router }, ({ store }) => {
    echoHistoryCalls()
    return store.update(set('page', 2))
  })
  expect(scrolls).toEqual([])
})
