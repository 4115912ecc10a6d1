import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'

test('hooks above and inside a Suspense boundary hydrate with one provider', async ({ app, page }) => {
  await app.open('/action?page=2')
  await app.expectOutput('page', '2')
  await expect(page.getByRole('status')).toHaveText('done at 2')
})

for (const name of ['Write and refresh', 'Write through the server']) {
  test(`an action can await its write: ${name}`, async ({ app, page }) => {
    await app.open('/action')
    await app.forgetRenders()
    await page.getByRole('button', { name }).click()
    await expect(page.getByRole('status')).toHaveText('done at 2')
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    expect(await app.statuses()).toEqual(['written'])
    expect(await app.shownBy('page')).toEqual(['2'])

    await app.go(-1)
    await app.expectAt('/action')
  })
}

test('a write does not discard a link that an action is holding back', async ({ app, page }) => {
  await app.open('/action')
  await app.closeGate()
  await page.getByRole('button', { name: 'Wait' }).click()
  await app.follow('To item')
  await app.startSetting({ page: 2 })
  await eventually(() => app.statuses()).toEqual(['cancelled'])
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

test("the view follows other code's pushState", async ({ app, page }) => {
  await app.open('/list')
  await app.idle()
  await page.evaluate(() => history.pushState(null, '', '?page=5'))
  await app.expectOutput('page', '5')
})

test("a write through the server keeps the entry's state", async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() => history.replaceState({ ...history.state, from: '/x' }, ''))
  await app.set({ page: 2 }, { shallow: false })
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await eventually(() => page.evaluate(() => probe.router!.from())).toBe('/x')
})

test('a write that the server redirects settles, and the view follows the redirect', async ({ app }) => {
  await app.open('/list')
  expect(await app.set({ page: 99 }, { shallow: false })).toBe('blocked')
  await app.expectAt('/list?page=5')
})
