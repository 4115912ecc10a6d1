// Updates that a navigation holds for over 2 s. Where a router is unsure of a navigation, they are written before that.
import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test('a guard or loader that awaits an update goes on', scenario('held-push'), async ({ app, page }) => {
  await app.open('/list')
  await page.evaluate(() => {
    probe.gate.task = async () => {
      await Promise.resolve()
      await probe.set({ n: 1 })
    }
  })
  await app.startNavigating('/list?c=red')
  await app.expectAt('/list?c=red&n=1')
  expect(await app.statuses()).toHaveLength(1)
})

test('typing outlives a loader that holds it for over 2 s', scenario('held-push'), async ({ app, page }) => {
  await app.open('/list')
  await app.closeGate()
  await app.startNavigating('/list?c=red')
  await app.untilHeld()
  await page.getByLabel('Search').focus()
  await page.keyboard.type('ab')
  await app.startSetting({ n: 1 })
  await eventually(() => page.evaluate(() => probe.writing)).toBe(0)
  await app.expectOutput('q', 'ab')

  await app.openGate()
  await app.expectAt('/list?c=red&q=ab&n=1')
})

test(
  'a link that overtakes a slow Back wins over what was typed during that',
  scenario('held-push'),
  async ({ app }) => {
    await app.open('/walk?page=1')
    await app.set({ page: 2 }, { history: 'push', shallow: false })
    await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await app.closeGate()
    await app.go(-1)
    // A memory history moves at once, but tells of its route only on arrival.
    if (app.target.mode !== 'memory') await eventually(() => app.route()).toBe('/walk?page=1')
    await app.typeUnwritten('boots')

    // It arrives at the place in the history that Back started from.
    await app.startNavigating('/walk?c=red')
    await app.openGate()
    await app.expectAt('/walk?c=red')
  },
)
