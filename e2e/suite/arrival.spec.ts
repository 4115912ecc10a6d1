// What becomes of updates when someone else navigates on the same page.
import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test(
  'an update right after an awaited navigation is applied on top',
  scenario('after-navigation'),
  async ({ app, page }) => {
    await app.open('/list?tab=a')
    await page.evaluate(async () => {
      await probe.navigate('/list?tab=b')
      void probe.set({ n: 3 })
    })
    await eventually(() => app.statuses()).toEqual(['written'])
    await app.expectAt('/list?tab=b&n=3')

    await app.go(-1)
    await app.expectAt('/list?tab=a')
  },
)

test(
  'earlier typing is kept over a replace, and loses to a push',
  scenario('after-navigation'),
  async ({ app, page }) => {
    await app.open('/list?tab=a')
    await app.typeUnwritten('boots')
    await app.startNavigating('/list?tab=b', { replace: true })
    await app.expectOutput('query', 'tab=b&q=boots')
    await app.startSetting({ n: 3 })
    await eventually(() => app.statuses()).toEqual(['written', 'written'])
    await app.expectAt('/list?tab=b&q=boots&n=3')

    await app.typeUnwritten('shoes')
    await app.startNavigating('/list?tab=c')
    await eventually(() => app.statuses()).toEqual(['written', 'written', 'cancelled'])
    await app.expectAt('/list?tab=c')
    await expect(page.getByLabel('Debounced')).toHaveValue('')
  },
)

test('what is typed while a push is held is applied on top of it', scenario('held-push'), async ({ app, page }) => {
  await app.open('/list')
  await app.closeGate()
  await app.startNavigating('/list?c=red')
  await app.untilHeld()
  const input = page.getByLabel('Search')
  await input.pressSequentially('abc')
  await app.idle()
  await expect(input).toHaveValue('abc')

  await app.openGate()
  await input.pressSequentially('de')
  await app.expectAt('/list?c=red&q=abcde')
  await expect(input).toHaveValue('abcde')
  await app.go(-1)
  await app.expectAt('/list')
})

test('typing outlives a push that changes only the fragment', scenario('fragment-push'), async ({ app }) => {
  await app.open('/list?tab=a')
  await app.typeUnwritten('boots')
  await app.startNavigating('/list?tab=a#top')
  await eventually(() => app.route()).toBe('/list?tab=a#top')
  await app.idle()
  await app.expectOutput('q', 'boots')

  await app.startSetting({ n: 3 })
  await eventually(() => app.statuses()).toEqual(['written', 'written'])
  await app.expectAt('/list?tab=a&q=boots&n=3#top')
})

test('typing outlives pushes that a guard refuses', scenario('refusal'), async ({ app, page }) => {
  await app.open('/list')
  await app.typeUnwritten('boots')
  await page.evaluate(() => void (probe.refusedPage = '13'))
  for (const route of ['/list?page=13', '/other?page=13']) {
    await page.evaluate(() => void (probe.refusals = 0))
    await app.startNavigating(route)
    await eventually(() => page.evaluate(() => probe.refusals)).toBeGreaterThan(0)
    await app.idle()
    await app.expectOutput('query', 'q=boots')
  }

  await app.startSetting({ n: 3 })
  await eventually(() => app.statuses()).toEqual(['written', 'written'])
  await app.expectAt('/list?q=boots&n=3')
})
