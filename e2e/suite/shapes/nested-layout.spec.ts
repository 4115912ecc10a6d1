// The root layout has no provider. The layouts below `/site` have one each.
import { expect } from '@playwright/test'
import { eventually } from '../../harness/app.ts'
import { test } from '../../harness/fixtures.ts'

test("a nested layout's provider starts from the link that mounts it, each time", async ({ app }) => {
  await app.open('/site/blog/')
  for (const size of [10, 20]) {
    await app.follow('/site/about')
    await app.expectOutput('name', 'about')
    await app.follow('/site/shop')
    await app.expectAt('/site/shop/?page=2')
    expect(await app.set({ size })).toBe('written')
    await app.expectAt(`/site/shop/?page=2&size=${size}`)
  }
})

test("one layout's waiting update stays out of the next layout's query", async ({ app }) => {
  await app.open('/site/shop/')
  await app.typeUnwritten('boots')
  await app.follow('/site/blog')
  await app.expectAt('/site/blog/?page=3')
  await eventually(() => app.statuses()).toEqual(['cancelled'])
  expect(await app.set({ page: 4 }, { shallow: false })).toBe('written')
  await app.expectOutput('loaded', '{"page":4,"c":[]}')
})

test('Back from outside the layout renders an entry that the server had yet to render', async ({ app }) => {
  await app.open('/site/shop/')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await app.follow('/site/about')
  await app.openGate()
  await app.expectOutput('name', 'about')
  await app.go(-1)
  await app.expectAt('/site/shop/?page=2')
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
})

test('on a page that a modal can intercept, a write through the server opens it, as router.replace does', async ({
  app,
  page,
}) => {
  await app.open('/site/gallery/photo/')
  await app.startNavigating('/site/gallery/photo/?page=2', { replace: true })
  await expect(page.getByRole('dialog')).toBeVisible()

  await app.open('/site/gallery/photo/')
  await app.set({ page: 2 })
  await eventually(() => page.evaluate(() => probe.router!.page)).toBe('2')
  await expect(page.getByRole('dialog')).toBeHidden()
  await app.set({ page: 3 }, { shallow: false })
  await expect(page.getByRole('dialog')).toBeVisible()
})
