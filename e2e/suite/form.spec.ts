import { expect } from '@playwright/test'
import { test } from '../harness/fixtures.ts'
import { scenario } from '../harness/scenarios.ts'

test(
  'the settled state changes once for debounced typing, and follows navigations',
  scenario('settled'),
  async ({ app, page }) => {
    await app.open('/list?width=17')
    await app.expectOutput('settled', '17')
    await app.forgetRenders()
    await page.evaluate(() => void (probe.debounce = 600_000))
    await page.getByLabel('Width').press('End')
    await page.keyboard.type('50')
    await app.expectOutput('query', 'width=1750')
    await expect(app.output('settled')).toHaveAttribute('aria-busy', 'true')
    await app.expectOutput('settled', '17')

    await app.set({ page: 2 })
    await app.expectOutput('settled', '1750')
    await expect(app.output('settled')).toHaveAttribute('aria-busy', 'false')
    await app.startNavigating('/list?width=30')
    await app.expectOutput('settled', '30')
    await app.go(-1)
    await app.expectOutput('settled', '1750')
    const shown = await app.shownBy('settled')
    expect(shown.slice(shown[0] === '17' ? 1 : 0)).toEqual(['1750', '30', '1750'])
  },
)

test('a form keeps what was typed until its field changes from elsewhere', scenario('form'), async ({ app, page }) => {
  await app.open('/list?width=17')
  const input = page.getByLabel('Width')
  await input.selectText()
  await page.keyboard.type('02')
  await expect(input).toHaveAttribute('aria-invalid', 'true')
  await app.expectAt('/list?width=17')

  await page.keyboard.type('5')
  await app.expectAt('/list?width=25')
  await app.expectOutput('settled', '25')
  await expect(input).toHaveValue('025')
  await expect(input).toHaveAttribute('aria-invalid', 'false')

  await app.startNavigating('/list?width=30')
  await expect(input).toHaveValue('30')
  await app.go(-1)
  await expect(input).toHaveValue('25')
})
