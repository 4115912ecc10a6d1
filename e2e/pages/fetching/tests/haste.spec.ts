import type { Page } from '@playwright/test'
import { expect, expectQuery, stopClock, test } from './fixtures.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name })

const CLOSINGS = {
  Back: (page: Page) => page.goBack(),
  Close: (page: Page) => button(page, 'Close').click(),
  async 'Buy and then Back'(page: Page) {
    await button(page, 'Buy').click()
    await expect(page.getByRole('heading')).toHaveText('Basket')
    await page.goBack()
  },
}

for (const framework of ['react', 'vue']) {
  for (const [name, close] of Object.entries(CLOSINGS)) {
    test(`${framework}: a search typed just before a dialog opens is still there after ${name}`, async ({ page }) => {
      await page.goto(`/${framework}/search`)
      await page.goto(`/${framework}/dialog?page=2`)
      await page.getByRole('searchbox').focus()
      await stopClock(page)
      await page.getByRole('searchbox').pressSequentially('boot')
      await button(page, 'Open').click()
      await expectQuery(page, '?q=boot&item=7')
      await page.clock.resume()

      await close(page)
      await expectQuery(page, '?q=boot')
      await expect(page.getByRole('searchbox')).toHaveValue('boot')
      await expect(page.getByRole('dialog')).toBeHidden()
      await page.goBack()
      await expect(page).toHaveURL(`/${framework}/search`)
    })
  }
}
