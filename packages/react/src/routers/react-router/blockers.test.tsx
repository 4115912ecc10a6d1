import { set } from '@querent/core'
import { describe, expect, test } from 'vitest'
import { eventually } from '../testing/mount.tsx'
import { isReactRouter6 } from '../testing/react-router.ts'
import { openBlocking } from './testing/blocker.tsx'
import { severalTasks } from './testing/data-app.tsx'

/** A blocker asks about leaving for `?q=no`, and then the debounce of an older update ends. */
async function ask(leave, value, options) {
  const app = await openBlocking('?q=no', '/a?q=no')
  await app.update(set('q', 'first'), { history: 'push' })
  await app.expectAt('/a?q=first')
  const write = app.update(set('q', value), { ...options, debounce: 600_000 })
  void leave(app.router)
  await eventually(() => app.blocker().state).toBe('blocked')
  // The router undoes a blocked Back.
  await eventually(() => location.search).toBe('?q=first')
  void app.update([])
  await severalTasks()
  expect([location.search, app.blocker().state]).toEqual(['?q=first', 'blocked'])
  return { ...app, write }
}

describe.skipIf(isReactRouter6).each([
  ['a link', (router) => router.navigate('/b?q=no'), '/b?q=no'],
  ['Back', (router) => router.back(), '/a?q=no'],
])("a blocker's question about %s", (_, leave, destination) => {
  test.each([
    ['replace', 'x'],
    ['push', 'x'],
    ['replace', 'no'],
  ])('outlives an older %s of q=%s, and the user who proceeds leaves', async (history, value) => {
    const app = await ask(leave, value, { history })
    app.blocker().proceed!()
    await app.expectAt(destination)
    expect(await app.write).toEqual({ status: 'cancelled' })
  })

  test('holds an older update until the user decides to stay', async () => {
    const app = await ask(leave, 'x', { history: 'push' })
    app.blocker().reset!()
    expect(await app.write).toEqual({ status: 'written' })
    await app.expectAt('/a?q=x')
  })

  test('is cleared by a new update, as by a link', async () => {
    const app = await ask(leave, 'x', {})
    expect(await app.update(set('page', 2))).toEqual({ status: 'written' })
    await app.expectAt('/a?q=x&page=2')
    expect(app.blocker().state).toBe('unblocked')
  })
})
