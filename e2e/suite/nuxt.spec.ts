import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { ALWAYS } from '../harness/sample.ts'
import { expectStore, testStoreAcrossPages } from './vue-stores.ts'
import { testKeyedTabs } from './vue-tabs.ts'

test('the app runs on the versions that its target names', ALWAYS, async ({ app, page, target }) => {
  await app.open('/list')
  const versions = await page.evaluate(() => ({ ...Object(window).useNuxtApp().versions }))
  expect(versions).toEqual(
    target.name === 'nuxt-3.13'
      ? { nuxt: '3.13.0', vue: '3.4.38' }
      : { nuxt: expect.stringMatching(/^4\./), vue: expect.not.stringMatching(/^3\.4\./) },
  )
})

testStoreAcrossPages()
testKeyedTabs()

for (const [kind, path] of [
  ['rendered on request', '/a'],
  ['prerendered', '/b'],
] as const) {
  test(`a Pinia store hydrates on a page that is ${kind}, and leaves the URL alone`, async ({ app, page }) => {
    await app.open(`${path}?page=02&price=1..5`)
    expect(await expectStore(app, 2, { min: 1, max: 5 })).toBe('server')
    await app.set({ n: 3 })
    await app.expectAt(`${path}?page=02&price=1..5&n=3`)

    await page.getByRole('button', { name: 'Next by state' }).click()
    await app.expectAt(`${path}?page=3&price=1..5&n=3`)
  })
}

test('a waiting update does not clear the error page', async ({ app, page }) => {
  await app.open('/list')
  const status = await page.evaluate(() => {
    const write = probe.set({ q: 'x' }, { debounce: 50 })
    // What `showError` does.
    Object(window).useNuxtApp().payload.error = { statusCode: 403, message: 'Not yours' }
    return write
  })
  expect(status).toBe('cancelled')
  await expect(page.getByText('Not yours').first()).toBeVisible()
  expect(await app.route()).toBe('/list')
})

test('the composables need no import', async ({ app, page }) => {
  await app.open('/auto?page=2')
  await expect(page.getByTestId('auto')).toHaveText('2 2 2 2')
})

test('a new page that writes in setup and on mount starts at the top', async ({ app, page }) => {
  await app.open('/list')
  await app.idle()
  await page.evaluate(() => scrollTo(0, 1000))
  await app.startNavigating('/auto')
  await app.expectAt('/auto?c=setup&c=mounted')
  await eventually(() => page.evaluate(() => scrollY)).toBe(0)
})
