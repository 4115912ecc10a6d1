import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { busiestWindow, dragSlider, hitsHistoryLimit, ROUTE_AFTER_DRAG } from '../harness/flood.ts'
import { scenario } from '../harness/scenarios.ts'
import { addressOf } from '../harness/target.ts'
import { withWebKit } from '../harness/webkit.ts'

declare const problems: string[]

/** WebDriver has no events, so the page collects its own problems. A reload would lose the list, and fail the test. */
function collectProblems(): void {
  Object.assign(window, { problems: [] })
  addEventListener('error', (event) => problems.push(event.message))
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)))
  console.error = console.warn = (...parts) => problems.push(parts.join(' '))
}

test("a slider dragged for 15 s stays under WebKit's limit", scenario('flood'), ({ target }) =>
  withWebKit(async (webkit) => {
    await webkit.goto(addressOf(target, '/list'))
    await eventually(() => webkit.evaluate(() => 'probe' in window && probe.isReady())).toBe(true)
    await webkit.evaluate(collectProblems)
    const before = await webkit.evaluate(() => probe.historyCalls.length)
    await webkit.evaluate(dragSlider)
    await eventually(() => webkit.evaluate(() => location.href)).toBe(addressOf(target, ROUTE_AFTER_DRAG))

    const calls = (await webkit.evaluate(() => probe.historyCalls)).slice(before)
    expect(busiestWindow(calls)).toBeLessThan(80)
    expect(calls.length, 'the URL follows during the drag').toBeGreaterThan(10)
    expect(await webkit.evaluate(() => problems)).toEqual([])
    expect(await webkit.evaluate(hitsHistoryLimit), 'the limit is on').toBe(true)
  }),
)
