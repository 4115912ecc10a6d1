import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test('two pushes in one handler make one entry', scenario('batching'), async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() =>
    Promise.all([probe.set({ a: 1 }, { history: 'push' }), probe.set({ b: 2 }, { history: 'push' })]),
  )
  expect(await app.statuses()).toEqual(['written', 'written'])
  await app.expectAt('/list?a=1&b=2')

  await app.go(-1)
  await app.expectAt('/list')
})

test(
  'pushing what is already there renders nothing and adds no entry',
  scenario('no-change'),
  async ({ app, page }) => {
    await app.open('/list')
    await app.set({ a: 1 }, { history: 'push' })
    await app.expectAt('/list?a=1')
    await app.forgetRenders()

    expect(await app.set({ a: 1 }, { history: 'push' })).toBe('unchanged')
    await app.idle()
    expect(await page.evaluate(() => probe.renders)).toEqual([])
    await app.go(-1)
    await app.expectAt('/list')
  },
)

test('only the component that reads a parameter renders for it', scenario('selective-render'), async ({ app }) => {
  await app.open('/list?q=boots')
  await app.forgetRenders()
  await app.set({ page: 2 })
  await app.expectAt('/list?q=boots&page=2')
  await app.idle()

  expect(await app.shownBy('page')).toEqual(['2'])
  expect(await app.shownBy('q')).toEqual([])
})

test('the view follows pushes, Back, Forward and a reload', scenario('back-forward'), async ({ app }) => {
  await app.open('/list')
  for (const [step, page] of [
    [() => app.set({ page: 2 }, { history: 'push' }), '2'],
    [() => app.set({ page: 3 }, { history: 'push' }), '3'],
    [() => app.go(-1), '2'],
    [() => app.go(1), '3'],
    [() => app.reload(), '3'],
  ] as const) {
    await step()
    await app.expectAt(`/list?page=${page}`)
    await app.expectOutput('page', page)
  }
})
