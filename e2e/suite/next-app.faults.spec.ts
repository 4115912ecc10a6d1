// Pages that are missing or broken, and a server that fails. Next's own `router.replace` is the control.
import { expect, type Route } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { expectOneLoad } from './next-app/documents.ts'

const WAYS = {
  'router.replace': (app: App, route: string) => app.startNavigating(route, { replace: true }),
  'a write': (app: App) => app.startSetting({ page: 2 }, { shallow: false }),
}

const FAULTS = {
  'answers 503': (route: Route) => route.fulfill({ status: 503, body: 'Unavailable' }),
  'drops the connection': (route: Route) => route.abort(),
}

for (const [way, goTo] of Object.entries(WAYS)) {
  test(`on a 404 page, ${way} loads one document`, async ({ app, problems }) => {
    await app.open('/missing')
    await expectOneLoad(app, problems, () => goTo(app, '/missing?page=2'))
    await app.expectOutput('name', 'not found')
    expect(await app.set({ size: 10 })).toBe('written')
    await app.expectAt('/missing?page=2&size=10')
  })

  for (const [fault, fail] of Object.entries(FAULTS)) {
    for (const fragment of ['', '#results']) {
      test(`if the server ${fault} at /list${fragment}, ${way} loads one document`, async ({ app, problems }) => {
        await app.open(`/list${fragment}`)
        await app.page.route(/[?&]_rsc\b/, fail)
        await expectOneLoad(app, problems, () => goTo(app, `/list?page=2${fragment}`))
        await app.expectAt(`/list?page=2${fragment}`)
        await app.expectOutput('loaded', '{"page":2,"c":[]}')
      })
    }
  }
}

test('if the server fails, a write that empties the query loads one document', async ({ app, page, problems }) => {
  await app.open('/list?page=2#results')
  await page.route(/[?&]_rsc\b/, FAULTS['answers 503'])
  await expectOneLoad(app, problems, () => page.evaluate(() => void probe.set({ page: null }, { shallow: false })))
  await app.expectAt('/list#results')
  await app.expectOutput('loaded', '{"page":1,"c":[]}')
})

test('a plain link to the fragment during a write through the server loads no document', async ({ app, page }) => {
  await app.open('/list#top')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await page.evaluate(() => document.body.insertAdjacentHTML('afterbegin', '<a href="#top">Top</a>'))
  await app.follow('Top')
  await app.openGate()
  await app.expectOutput('loaded', '{"page":2,"c":[]}')
  await app.expectAt('/list?page=2#top')
})

for (const fault of ['not found', 'error']) {
  test(`a page's "${fault}" outlasts a corrected query, after router.replace as after a write`, async ({
    app,
    page,
    problems,
  }) => {
    await app.open('/list')
    await app.set({ fault }, { shallow: false })
    await app.expectOutput('name', fault)

    await app.startNavigating('/list?page=2', { replace: true })
    await eventually(() => page.evaluate(() => probe.router!.page)).toBe('2')
    await app.expectOutput('name', fault)

    expect(await app.set({ page: 3 }, { shallow: false })).toBe('written')
    await eventually(() => page.evaluate(() => probe.router!.page)).toBe('3')
    await app.expectOutput('name', fault)
    await expect(page.locator('[data-pending]').last()).toHaveAttribute('data-pending', 'false')
    // React logs what the page has thrown.
    problems.splice(
      0,
      Infinity,
      ...problems.filter((text) => !/Server Components render|React error #441|NEXT_/.test(text)),
    )
  })
}
