import { expect } from '@playwright/test'
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { CSV, REPORT } from '../shared/report.ts'

// This router moves the address before it loads, so after a download it is at an entry that it never shows.
const STARTERS: Record<string, (app: App) => Promise<unknown>> = {
  "another page's loader": (app) => app.startNavigating('/other?c=report'),
  "a link's beforeLoad": (app) => app.startNavigating('/list?c=file'),
  "a write's beforeLoad": (app) => app.set({ c: 'file' }),
}

for (const [name, start] of Object.entries(STARTERS)) {
  test(`updates are written after ${name} redirects to a download`, scenario('download'), async ({ app, page }) => {
    await app.open('/list?size=5')
    let downloads = 0
    await page.route(REPORT, async (route) => {
      await route.fulfill(CSV)
      downloads++
    })

    app.documentsOpened++
    await start(app)
    await eventually(() => downloads).toBe(1)

    for (const number of [2, 3]) {
      expect(await app.set({ page: number }, { shallow: false })).toBe('written')
      await app.expectAt(`/list?size=5&page=${number}`)
      await app.expectOutput('loaded', `{"page":${number},"c":[]}`)
    }
    expect(downloads).toBe(1)
  })
}
