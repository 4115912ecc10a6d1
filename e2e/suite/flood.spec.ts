import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { busiestWindow, dragSlider, hitsHistoryLimit, ROUTE_AFTER_DRAG } from '../harness/flood.ts'
import { scenario } from '../harness/scenarios.ts'

test("a slider dragged for 15 s stays under the browser's limit", scenario('flood'), async ({ app, page, target }) => {
  await app.open('/list')
  const before = await page.evaluate(() => probe.historyCalls.length)
  await page.evaluate(dragSlider)
  await app.expectAt(ROUTE_AFTER_DRAG)

  const calls = (await page.evaluate(() => probe.historyCalls)).slice(before)
  expect(busiestWindow(calls)).toBeLessThan(80)
  if (target.mode !== 'memory') expect(calls.length, 'the URL follows during the drag').toBeGreaterThan(10)

  // In a tab of its own, because browsers complain in the console at their limit.
  const control = await page.context().newPage()
  await control.goto(page.url())
  expect(await control.evaluate(hitsHistoryLimit), 'the limit is on').toBe(true)
})
