// Other code beside the provider: unusual links, wrappers of `fetch`, polling and history calls.
import { expect, type Page } from '@playwright/test'
import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { eventually } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'
import { holdActions, untilNextSees } from './next-app/actions.ts'

for (const link of ['link in an SVG', 'link around a button']) {
  test(`a write does not discard a slow ${link}`, async ({ app, page }) => {
    await app.open('/action')
    await app.closeGate()
    await page.getByTestId(link).click()
    await app.untilHeld()
    expect(await app.set({ page: 2 })).toBe('written')
    await app.openGate()
    await app.expectAt('/items/7?q=x')
  })
}

test('after a prevented click, a write changes the address while the server renders an earlier one', async ({
  app,
  page,
}) => {
  await app.open('/list')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await page.evaluate(() => addEventListener('click', (event) => event.preventDefault()))
  await app.output('name').click()
  await app.set({ page: 3 }, { shallow: false })
  await app.expectAt('/list?page=3')
  await app.openGate()
  await app.expectOutput('loaded', '{"page":3,"c":[]}')
})

async function startMsw(page: Page): Promise<void> {
  const entry = join(import.meta.dirname, '../shared/start-msw.ts')
  const lib = { entry, formats: ['iife' as const], name: 'msw' }
  const [{ output }] = (await build({ logLevel: 'error', build: { write: false, lib } })) as [Rolldown.RolldownOutput]
  await page.evaluate(() => void Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'))
  await page.addScriptTag({ content: output[0].code })
  await page.evaluate('mocking')
}

const WRAPPERS: Record<string, (page: Page) => Promise<void>> = {
  MSW: startMsw,
  'code that passes on `Headers`': (page) =>
    page.evaluate(() => {
      const { fetch } = window
      window.fetch = (input, init) => fetch(input, { ...init, headers: new Headers(init?.headers) })
    }),
  'code that awaits a token': (page) =>
    page.evaluate(() => {
      const { fetch } = window
      window.fetch = (...request) => new Promise((resolve) => setTimeout(resolve, 100)).then(() => fetch(...request))
    }),
}

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`with fetch wrapped by ${name}, writes do not discard an action's redirect`, async ({ app, page }) => {
    await app.open('/action')
    const isWrapped = await page.evaluateHandle(() =>
      (
        (before) => () =>
          fetch !== before
      )(fetch),
    )
    await wrap(page)
    expect(await isWrapped.evaluate((check) => check())).toBe(true)
    await holdActions(app)
    await page.getByRole('button', { name: 'Write and redirect' }).click()
    await app.untilHeld()
    expect(await app.set({ size: 10 })).toBe('written')
    await app.openGate()
    await app.expectAt('/items/7?q=x')
  })
}

test('a wrapper that passes on a `Request` hides no action that starts without a click', async ({ app, page }) => {
  await app.open('/action')
  await page.evaluate(() => {
    const { fetch } = window
    window.fetch = (...request) => fetch(new Request(...request))
  })
  await holdActions(app)
  await page.getByText('Redirect on hover').hover()
  await app.untilHeld()
  expect(await app.set({ page: 2 })).toBe('written')
  await app.openGate()
  await app.expectAt('/items/7?q=x')
})

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, Next gets a write while actions poll, and they go on`, async ({ app, page }) => {
    const poller = page.getByRole('button', { name: 'Poll' })
    const answers = async () => Number(await poller.getAttribute('data-answers'))
    await app.open('/action')
    await poller.click()
    await eventually(answers).toBeGreaterThan(0)

    expect(await app.set({ page: 2 }, { shallow })).toBe('written')
    await untilNextSees(app, '2')
    if (!shallow) await app.expectOutput('loaded', '{"page":2,"c":[]}')
    await expect(page.locator('form')).toHaveAttribute('aria-busy', 'false')
    await eventually(answers).toBeGreaterThan((await answers()) + 2)
  })
}

test('pending ends with the result of a write, while actions that began after it poll on', async ({ app, page }) => {
  const poller = page.getByRole('button', { name: 'Poll' })
  await app.open('/action')
  await app.closeGate()
  await app.set({ page: 2 }, { shallow: false })
  await app.untilHeld()
  await poller.click()
  await app.openGate()
  await eventually(async () => Number(await poller.getAttribute('data-answers'))).toBeGreaterThan(5)

  // Under such polling, Next 14 and 15 may never show the result, nor that of their own `router.replace`.
  const isShown = async () => (await app.output('loaded').textContent()) === '{"page":2,"c":[]}'
  const isPending = async () => (await page.locator('form').getAttribute('aria-busy')) === 'true'
  await eventually(async () => (await isShown()) !== (await isPending())).toBe(true)
})

for (const shallow of [true, false]) {
  test(`with shallow: ${shallow}, a write goes to a path that other code has hidden from Next`, async ({
    app,
    page,
  }) => {
    await app.open('/list?c=red')
    await page.evaluate(() => history.replaceState(history.state, '', '/app/server?c=red'))
    expect(await app.set({ page: 2 }, { shallow })).toBe('written')
    await untilNextSees(app, '2')
    await app.expectAt('/server?c=red&page=2')
    await app.idle()
    expect(await app.set({ page: 3 }, { shallow: false })).toBe('written')
    await app.expectOutput('loaded', '{"page":3,"c":["red"]}')
  })
}
