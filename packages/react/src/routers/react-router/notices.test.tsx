import { set } from '@querent/core'
import { describe, expect, test } from 'vitest'
import { createGate, eventually } from '../testing/mount.tsx'
import { isReactRouter6 } from '../testing/react-router.ts'
import { openBlocking } from './testing/blocker.tsx'
import { openDataApp, post, severalTasks } from './testing/data-app.tsx'

const WRITTEN = { status: 'written' }
const FOR_EVER = 600_000

describe.each([
  ['no loader', {}],
  ['a loader', { loader: () => severalTasks().then(() => null) }],
])("a form's error, on a page with %s", (_, route) => {
  test.each([{}, { history: 'push' }, { shallow: false }] as const)(
    'outlives the write of an older update with %j',
    async (options) => {
      const app = await openDataApp({ url: '/shop', action: () => 'Required', ...route })
      const write = app.update(set('q', 'x'), { ...options, debounce: FOR_EVER })
      await app.router.navigate('/shop', post())
      await eventually(app.answer).toBe('Required')
      void app.update([])
      expect(await write).toEqual(WRITTEN)
      await app.expectAt('/shop?q=x')
      expect(app.answer()).toBe('Required')
    },
  )

  test.each([
    ['returns', () => 'Required', 'Required'],
    ['throws', () => Promise.reject(new Error('Down')), 'Error: Down'],
  ])('that its action %s outlives a write that waited for it, but not the next', async (_, answer, text) => {
    const gate = createGate()
    const app = await openDataApp({ url: '/shop', action: () => gate.opened.then(answer), ...route })
    void app.router.navigate('/shop', post())
    await eventually(() => app.router.state.navigation.state).toBe('submitting')
    const write = app.update(set('q', 'x'))
    gate.open()
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/shop?q=x')
    expect(app.answer()).toBe(text)

    await app.update(set('q', 'y'))
    await app.expectAt('/shop?q=y')
    expect(app.answer()).toBe('')
  })
})

test("the error of a fetcher's action outlives a write that waited for it", async () => {
  const gate = createGate()
  const app = await openDataApp({
    url: '/shop',
    action: () => gate.opened.then(() => Promise.reject(new Error('Down'))),
  })
  app.router.getFetcher('key')
  void app.router.fetch('key', 'page', '/shop', post())
  await eventually(() => app.router.state.fetchers.size).toBe(1)
  const write = app.update(set('q', 'x'))
  gate.open()
  expect(await write).toEqual(WRITTEN)
  await app.expectAt('/shop?q=x')
  expect(app.answer()).toBe('Error: Down')
})

test.skipIf(isReactRouter6).each([
  ['lands', 'x', 'written'],
  ['is blocked too', 'no', 'blocked'],
])("a blocker's question about a link outlives an older update that %s", async (_, value, status) => {
  const app = await openBlocking('?q=no')
  const write = app.update(set('q', value), { debounce: FOR_EVER })
  void app.router.navigate('/b?q=no')
  await eventually(() => app.blocker().state).toBe('blocked')
  void app.update([])
  expect(await write).toEqual({ status })
  app.blocker().proceed!()
  await app.expectAt('/b?q=no')
})
