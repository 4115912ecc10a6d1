import { expect } from '@playwright/test'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test('debounced typing does not disturb a link to a slow page', scenario('debounce-link'), async ({ app, page }) => {
  await app.open('/list')
  await app.closeGate()
  await page.getByLabel('Debounced').focus()
  // Typing and clicking share a task, so the click comes first however slow the machine is.
  await page.getByRole('link', { name: 'To item' }).evaluate(async (link: HTMLElement) => {
    probe.debounce = 200
    document.execCommand('insertText', false, 'boots')
    link.click()
    await new Promise((resolve) => setTimeout(resolve, 2 * probe.debounce))
  })
  await app.untilHeld()
  await app.openGate()

  await app.expectOutput('name', 'item')
  await eventually(() => app.statuses()).toHaveLength(1)
  await app.expectAt('/items/7?q=x')
  expect(await app.shownBy('item')).toEqual(['q=x'])
})

test(
  'Back cancels the debounced write of a component that is gone',
  scenario('debounce-back'),
  async ({ app, page }) => {
    await app.open('/list?page=1')
    await app.set({ page: 2 }, { history: 'push' })
    await page.evaluate(() => void (probe.debounce = 600_000))
    await page.getByLabel('Debounced').press('x')
    await page.getByRole('button', { name: 'Remove the box' }).click()
    await expect(page.getByLabel('Debounced')).toHaveCount(0)
    await app.expectOutput('query', 'page=2&q=x')

    await app.go(-1)
    await eventually(() => app.statuses()).toEqual(['written', 'cancelled'])
    await app.expectAt('/list?page=1')
    await app.go(1)
    await app.expectAt('/list?page=2')
  },
)

test(
  'a page that is leaving neither reads nor writes the next query',
  scenario('leaving-page'),
  async ({ app, page }) => {
    await app.open('/list?cat=red')
    await app.forgetRenders()
    await page.evaluate(() => void (probe.clearsOnLeave = 'list'))
    await app.closeGate()
    await app.follow('To other')
    await app.untilHeld()
    if (!app.target.instantLinks) await app.expectOutput('query', 'cat=red')

    await app.openGate()
    await app.expectOutput('name', 'other')
    await eventually(() => app.statuses()).toContain('cancelled')
    await app.expectAt('/other?cat=blue&page=9')
    expect((await app.shownBy('list')).filter((query) => query !== 'cat=red')).toEqual([])
    expect(await app.shownBy('other')).toEqual(['cat=blue&page=9'])
  },
)

test(
  'a hidden page keeps its query and cannot write, until it is back',
  scenario('kept-alive'),
  async ({ app, page }) => {
    await app.open('/kept?page=3')
    const kept = await page.evaluateHandle(() => probe.page!)
    await app.follow('To other')
    await app.expectAt('/other?cat=blue&page=9')
    await app.expectOutput('name', 'other')
    await app.idle()

    expect(await kept.evaluate((kept) => kept.element.querySelector('[data-testid=page]')!.textContent)).toBe('3')
    expect(await kept.evaluate((kept) => probe.set({ page: 5 }, {}, kept))).toBe('cancelled')
    await app.expectAt('/other?cat=blue&page=9')

    await app.follow('To kept')
    await app.expectAt('/kept?page=4')
    await app.expectOutput('page', '4')
    expect(await kept.evaluate((kept) => kept.element.checkVisibility()), 'the same page is back').toBe(true)
    expect(await app.shownBy('kept')).not.toContain('cat=blue&page=9')
    expect(await kept.evaluate((kept) => probe.set({ page: 5 }, {}, kept))).toBe('written')
    await app.expectAt('/kept?page=5')
  },
)

test('a lazy component that a link opens settles, and updates once', scenario('lazy'), async ({ app, page }) => {
  await app.open('/list')
  await app.follow('To lazy')
  await app.expectAt('/list?f=1&count=1')

  await app.output('lazy').click()
  await app.expectAt('/list?f=1&count=2')
  await app.expectOutput('lazy', '2')
  expect(await page.evaluate(() => probe.increments)).toBe(1)
})
