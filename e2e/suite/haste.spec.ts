// A user who does not wait for a debounce leaves the same history as one who does.
import { expect } from '@playwright/test'
import type { App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

const DIALOG = { history: 'push', back: true } as const

/** Arrives at the list by a link, so that Back has a page of the app to go to. */
async function openFromOther(app: App): Promise<void> {
  await app.open('/other')
  await app.follow('To walk')
  await app.expectAt('/walk?page=5')
}

for (const [what, options] of [
  ['a dialog', DIALOG],
  ['a filter that pushes', { history: 'push' }],
] as const) {
  test(`Back from ${what} finds the search that was typed just before`, scenario('dialog'), async ({ app }) => {
    await app.open('/walk')
    await app.forgetRenders()
    await app.typeUnwritten('boots')
    expect(await app.set({ item: 7 }, options)).toBe('written')
    await app.expectAt('/walk?q=boots&item=7')
    expect(await app.shownBy('settled query')).not.toContain('q=boots')

    await app.go(-1)
    await app.expectAt('/walk?q=boots')
  })
}

test('Back does not reopen a dialog that was closed just after typing', scenario('dialog'), async ({ app }) => {
  await app.open('/walk')
  await app.set({ item: 7 }, DIALOG)
  await app.typeUnwritten('boots')
  expect(await app.set({ item: null }, DIALOG)).toBe('written')
  await app.expectAt('/walk?q=boots')
  await app.go(-1)
  await app.expectAt('/walk')
})

test('a dialog that was opened just after typing closes by going Back', scenario('dialog'), async ({ app }) => {
  await openFromOther(app)
  await app.typeUnwritten('boots')
  await app.set({ item: 7 }, DIALOG)
  expect(await app.set({ item: null }, DIALOG)).toBe('written')
  await app.expectAt('/walk?page=5&q=boots')
  await app.go(-1)
  await app.expectOutput('name', 'other')
})

test('Back does not reopen a dialog that was closed by choosing a colour', scenario('dialog'), async ({ app }) => {
  await app.open('/walk')
  await app.set({ item: 7 }, DIALOG)
  expect(await app.set({ item: null, c: 'red' }, DIALOG)).toBe('written')
  await app.expectAt('/walk?c=red')
  await app.go(-1)
  await app.expectAt('/walk')
})

test('a dialog closes after Back in a history that is full', scenario('dialog'), async ({ app, page }) => {
  await app.open('/walk')
  // Chromium and Firefox keep 50 entries. The tab is shared, so some are there already.
  await page.evaluate(() => {
    for (let count = history.length; count < 50; count++) history.pushState(history.state, '')
  })
  await app.reload()
  for (const item of [1, 2, 3]) await app.set({ item }, DIALOG)
  await app.go(-1)
  await app.expectAt('/walk?item=2')
  expect(await app.set({ item: null }, DIALOG)).toBe('written')
  await app.expectAt('/walk')
})

test(
  'a waiting change costs no load until Back returns to it',
  scenario('shallow'),
  async ({ app, page, target, limited }) => {
    const requests: string[] = []
    await app.open('/list')
    await app.expectOutput('loaded', '{"page":1,"c":[]}')
    await app.forgetRenders()
    page.on('request', (request) => void requests.push(request.url()))
    const visits = () => page.evaluate(() => probe.gate.visits)
    const before = await visits()

    await app.startSetting({ page: 2 }, { debounce: 600_000, shallow: false })
    expect(await app.set({ c: 'red' }, { history: 'push' })).toBe('written')
    await app.expectOutput('loaded', '{"page":2,"c":["red"]}')
    if (!limited) {
      expect((await visits()) - before).toBeLessThanOrEqual(1)
      expect(requests.filter((url) => url.includes('page=2') && !url.includes('c=red'))).toEqual([])
    }

    await app.go(-1)
    await app.expectAt('/list?page=2')
    // TanStack Router reruns a loader on Back only if it has `loaderDeps`.
    if (!target.name.startsWith('tanstack')) await app.expectOutput('loaded', '{"page":2,"c":[]}')
  },
)
