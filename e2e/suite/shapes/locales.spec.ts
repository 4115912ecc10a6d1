// The provider is in `app/[locale]/layout`, with next-intl and `trailingSlash`. Each language mounts a provider anew.
import { expect } from '@playwright/test'
import { eventually, type App } from '../../harness/app.ts'
import { test } from '../../harness/fixtures.ts'

/** Writes through the server on a list that has this query. */
async function expectWritable(app: App, route: string): Promise<void> {
  await app.expectAt(route)
  expect(await app.set({ page: 2 }, { shallow: false })).toBe('written')
  await app.expectAt(`${route}&page=2`)
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
}

test('after a link to another language, the hooks start from its query and can write', async ({ app }) => {
  await app.open('/list/?q=a')
  await app.follow('In French')
  await expectWritable(app, '/fr/list/?q=b')
  await app.go(-1)
  await expectWritable(app, '/list/?q=a')
  await app.go(1)
  await app.expectAt('/fr/list/?q=b&page=2')
})

test("no render of another language shows the last page's query", async ({ app }) => {
  await app.open('/other/?q=a')
  await app.forgetRenders()
  await app.follow('In French')
  await app.expectAt('/fr/list/?q=b')
  expect(await app.shownBy('list')).toEqual(['q=b'])
})

test("next-intl's router takes a shallow write to another language", async ({ app, page }) => {
  await app.open('/list/')
  await app.set({ q: 'a' })
  await page.getByRole('button', { name: 'Switch to French' }).click()
  await expect(page.getByRole('heading', { name: 'Français' })).toBeVisible()
  await expectWritable(app, '/fr/list/?q=a')
})

test('an update that was waiting does not follow the user to another language', async ({ app }) => {
  await app.open('/list/')
  await app.typeUnwritten('boots')
  await app.follow('In French')
  await app.expectAt('/fr/list/?q=b')
  await eventually(() => app.statuses()).toEqual(['cancelled'])
})

test('a provider that a link mounts restores what is remembered', async ({ app }) => {
  await app.open('/fr/server/')
  await app.set({ status: 'open' })
  await app.open('/other/')
  await app.follow('Remembered')
  await app.expectAt('/fr/server/?status=open')
})

test('writes work after an action in the root layout has redirected', async ({ app, page }) => {
  await app.open('/list/?q=a')
  await page.getByRole('button', { name: 'Sign out' }).click()
  await app.expectAt('/other/?q=out')
  await page.getByLabel('Find').filter({ visible: true }).fill('in')
  await app.expectAt('/other/?q=in')
})

for (const path of ['/list/', '/fr/list/']) {
  test(`typing through the server at ${path} loses no letter`, async ({ app, page }) => {
    await app.open(path)
    await page.getByLabel('Find').pressSequentially('hello', { delay: 60 })
    await expectWritable(app, `${path}?q=hello`)
  })
}
