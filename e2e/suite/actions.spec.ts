// Redirects, forms and fetchers in React Router's data routers and in Remix.
import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { AFTER_POST, DETOURS } from '../shared/detours.ts'

test.skip(
  ({ target }) => !/^(react-router|remix)/.test(target.name) || !target.walkHas?.includes('action'),
  'Only these routers have forms and fetchers of their own.',
)

test('Back wins over a write that is loading, in entries that follow a redirect', async ({ app }) => {
  const options = { history: 'push', shallow: false } as const
  await app.open('/list')
  await app.startNavigating('/walk?detour=here')
  await app.expectAt(DETOURS.here)
  await app.expectOutput('name', 'walk')
  for (const page of [2, 3]) await app.set({ page }, options)

  await app.closeGate()
  await app.startSetting({ page: 4 }, options)
  await app.untilHeld()
  await app.go(-1)
  await eventually(() => app.page.evaluate(() => probe.gate.held)).toBe(2)
  await app.openGate()
  await eventually(() => app.statuses()).toEqual(['written', 'written', 'cancelled'])
  await app.expectAt('/walk?page=2')
})

test("a form's error outlives the write of what was typed before", async ({ app, page }) => {
  await app.open('/walk')
  await app.typeUnwritten('boots')
  await page.getByRole('button', { name: 'Post', exact: true }).click()
  await expect(page.getByTestId('answer')).toHaveText('Sold out')

  expect(await app.set({ page: 2 })).toBe('written')
  await app.expectAt('/walk?q=boots&page=2')
  await app.idle()
  await expect(page.getByTestId('answer')).toHaveText('Sold out')
})

test("a fetcher's redirect arrives though a write is made meanwhile", async ({ app, page }) => {
  await app.open('/walk')
  await app.closeGate()
  await page.getByRole('button', { name: 'Fetch and leave' }).click()
  await app.untilHeld()
  await app.startSetting({ page: 2 })
  await app.expectOutput('page', '2')
  await app.idle()

  await app.openGate()
  await app.expectAt(AFTER_POST)
})
