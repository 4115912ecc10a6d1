import { set } from '@querent/core'
import { describe, expect, test } from 'vitest'
import { createGate, eventually } from '../testing/mount.tsx'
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
