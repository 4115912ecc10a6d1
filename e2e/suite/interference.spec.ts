// Things that look like a navigation, or hold one up, while the user stays on the page.
import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'
import { HOST } from '../harness/target.ts'
import { CSV, REPORT } from '../shared/report.ts'

/** What single-spa does, so that each router on the page learns of the others' navigations. */
function echoHistoryCalls(): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    history[method] = (...args) => {
      const before = location.href
      History.prototype[method].apply(history, args)
      if (location.href !== before) dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
    }
  }
}

function removeNavigationApi(): void {
  Object.defineProperty(window, 'navigation', { value: undefined })
}

for (const api of ['with', 'without']) {
  test(
    `typing outlives a host that echoes writes, ${api} the Navigation API`,
    scenario('echo'),
    async ({ app, page }) => {
      await page.addInitScript(echoHistoryCalls)
      if (api === 'without') await page.addInitScript(removeNavigationApi)
      await app.open('/list')
      const input = page.getByLabel('Debounced')
      await input.press('x')
      await eventually(() => app.statuses()).toEqual(['written'])

      // Keys fall before, during and after the loaders that the echoes start.
      await page.evaluate(() => void (probe.gate.latency = 150))
      await input.pressSequentially('boots', { delay: 80 })
      await eventually(() => app.statuses()).toEqual(Array(6).fill('written'))
      await app.expectAt('/list?q=xboots')
      await expect(input).toHaveValue('xboots')
    },
  )
}

for (const starter of ['a link', 'the router']) {
  test(`updates around a download by ${starter} are written`, scenario('download'), async ({ app, page, target }) => {
    test.skip(starter === 'the router' && !target.leavesForUnknownRoutes, 'This router starts no downloads.')
    await app.open('/list')
    let served = false
    await page.route(/\/report\.csv/, async (route) => {
      await route.fulfill(CSV)
      served ||= route.request().isNavigationRequest()
    })
    await app.typeUnwritten('boots')

    app.documentsOpened++
    if (starter === 'the router') await app.startNavigating('/report.csv')
    else {
      const href = `http://${HOST}:${target.port}/report.csv`
      await page.evaluate(
        (href) => document.body.appendChild(Object.assign(document.createElement('a'), { href })).click(),
        href,
      )
    }
    await eventually(() => served).toBe(true)

    await app.startSetting({ page: 2 })
    await eventually(() => app.statuses()).toEqual(['written', 'written'])
    await app.expectAt('/list?q=boots&page=2')
  })
}

for (const starter of ['a link', 'a write']) {
  test(
    `updates are written after ${starter} that is redirected to a download`,
    scenario('download'),
    async ({ app, page, target }) => {
      test.skip(!target.redirectsToReport, 'This router cannot redirect to a file and stay on the page.')
      await app.open('/list')
      let downloads = 0
      await page.route(REPORT, async (route) => {
        await route.fulfill(CSV)
        downloads++
      })

      app.documentsOpened++
      if (starter === 'a link') await app.startNavigating('/list?c=report')
      else expect(await app.set({ c: 'report' }, { shallow: false })).toBe('blocked')
      await eventually(() => downloads).toBe(1)

      for (const number of [2, 3]) {
        expect(await app.set({ page: number })).toBe('written')
        await app.expectAt(`/list?page=${number}`)
      }
      expect(downloads).toBe(1)
    },
  )
}

for (const work of ['a stream of transitions', 'a suspended transition', 'an action'] as const) {
  test(`writes do not wait for ${work} that never ends`, scenario('transitions'), async ({ app, page, target }) => {
    await app.open('/list')
    await page.evaluate((work) => probe.startWork!(work), work)
    // React 18 does not wait for an action.
    if (work !== 'an action') await page.locator('[data-busy=true]').waitFor({ state: 'attached' })

    for (const number of [2, 3]) {
      await app.startSetting({ page: number })
      await app.expectOutput('page', String(number))
      await eventually(() => app.statuses()).toEqual(Array(number - 1).fill('written'))
      // A memory router's route is known only from its renders, which are held up.
      if (target.mode !== 'memory') await app.expectAt(`/list?page=${number}`)
    }
  })
}
