import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test('two writes behind a slow loader both survive, and never step back', scenario('slow-loader'), async ({ app }) => {
  await app.open('/list')
  await app.closeGate()
  await app.startSetting({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await app.expectOutput('query', 'page=2')
  await app.startSetting({ size: 10 }, { shallow: false })
  await app.expectOutput('query', 'page=2&size=10')

  await app.openGate()
  await eventually(() => app.statuses()).toEqual(['written', 'written'])
  await app.expectAt('/list?page=2&size=10')
  expect(await app.shownBy('list')).toEqual(['', 'page=2', 'page=2&size=10'])
})

test(
  'a refused write is undone and reported, and the next one works',
  scenario('refusal'),
  async ({ app, page, limited }) => {
    await app.open('/list?page=1')
    await page.evaluate(() => void (probe.refusedPage = '2'))

    const status = await app.set({ page: 2 }, { history: 'push', shallow: false })
    if (limited) expect(status, 'the mark is out of date').not.toBe('blocked')
    else expect(status).toBe('blocked')
    await app.expectAt('/list?page=1')

    expect(await app.set({ page: 3 })).toBe('written')
    await app.expectAt('/list?page=3')
  },
)

test(
  'with shallow: false the loader reruns with the one value that is left',
  scenario('shallow'),
  async ({ app, page }) => {
    await app.open('/list?c=red&c=blue')
    await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')

    expect(await page.evaluate(() => probe.toggle('c', 'red', { shallow: false }))).toBe('written')
    await app.expectAt('/list?c=blue')
    await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
  },
)

test('by default the loader does not rerun', scenario('shallow'), async ({ app, page, limited }) => {
  const visits = () => page.evaluate(() => probe.gate.visits)
  await app.open('/list?c=red&c=blue')
  await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')
  const before = await visits()

  expect(await page.evaluate(() => probe.toggle('c', 'red'))).toBe('written')
  await app.expectAt('/list?c=blue')
  await app.idle()
  if (limited) {
    await app.expectOutput('loaded', '{"page":1,"c":["blue"]}')
  } else {
    expect(await visits()).toBe(before)
    await app.expectOutput('loaded', '{"page":1,"c":["red","blue"]}')
  }
})
