import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

for (const [name, fragment] of [
  ['place', ''],
  ['fragment-scroll', '#top'],
] as const) {
  test(
    `writes at /items/7${fragment} keep the base, the path and the scroll`,
    scenario(name),
    async ({ app, page }) => {
      await app.open(`/items/7${fragment}`)
      await app.idle()
      await page.evaluate(() => scrollTo(0, 1000))

      for (const [number, history] of [
        [2, 'replace'],
        [3, 'push'],
      ] as const) {
        await app.set({ page: number }, { history })
        await app.expectAt(`/items/7?page=${number}${fragment}`)
        await app.idle()
        expect(await page.evaluate(() => scrollY)).toBe(1000)
      }
    },
  )
}

test("a write keeps the entry's state", scenario('entry-state'), async ({ app, page }) => {
  const from = () => page.evaluate(() => probe.router!.from())
  await app.open('/list')
  await page.evaluate(() => void probe.router!.navigate('/items/7', { from: '/x' }))
  await app.expectOutput('name', 'item')
  await eventually(from).toBe('/x')

  await app.set({ page: 2 })
  await app.expectAt('/items/7?page=2')
  await app.idle()
  expect(await from()).toBe('/x')
})

test("the router's own hook sees a write", scenario('router-hook'), async ({ app, page }) => {
  await app.open('/items/7')
  await app.set({ page: 2 })
  await app.expectAt('/items/7?page=2')
  await eventually(() => page.evaluate(() => String(probe.router!.page))).toBe('2')
})

test('with hash routing the query goes in the fragment', scenario('hash'), async ({ app, page }) => {
  await app.open('/list')
  await page.getByLabel('Search').press('x')
  await eventually(() => page.evaluate(() => [location.search, location.hash])).toEqual(['', '#/list?q=x'])
})
