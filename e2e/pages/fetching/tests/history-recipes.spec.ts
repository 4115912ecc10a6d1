import type { Page } from '@playwright/test'
import { expect, expectQuery, stopClock, test } from './fixtures.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name })
const entries = (page: Page) => page.evaluate(() => history.length)

for (const framework of ['react', 'vue']) {
  test(`${framework}: a saved view replaces other filters in one entry, and keeps foreign names`, async ({ page }) => {
    await page.goto(`/${framework}/views?brand=hoka&brand=a%26b&sort=-price&page=4&ref=old`)
    await button(page, 'Save as mine').click()

    const other = '?ref=a%20b&q=socks&brand=altra&size=50&page=2'
    await page.goto(`/${framework}/views${other}`)
    const before = await entries(page)
    await button(page, 'Show mine').click()
    await expectQuery(page, '?ref=a%20b&brand=hoka&brand=a%26b&sort=-price')
    expect(await entries(page)).toBe(before + 1)
    await page.goBack()
    await expectQuery(page, other)
  })

  test(`${framework}: a view that differs only in a debounced key is pushed at once`, async ({ page }) => {
    await page.goto(`/${framework}/views?q=boots`)
    await button(page, 'Save as mine').click()
    await button(page, 'Clear').click()
    await expectQuery(page, '')
    await stopClock(page)
    await page.getByRole('searchbox').fill('socks')
    await button(page, 'Show mine').click()
    await expectQuery(page, '?q=boots')
    await expect(page.getByRole('searchbox')).toHaveValue('boots')
    await page.goBack()
    await expectQuery(page, '?q=socks')
  })

  test(`${framework}: a page past the last gives way to the last, by a replace`, async ({ page, api }) => {
    for (const [total, asked, query, text] of [
      [41, 9, '?ref=mail&page=3', 'Page 3 of 3'],
      [41, 2, '?ref=mail&page=2', 'Page 2 of 3'],
      [0, 9, '?ref=mail', 'Page 1 of 1'],
    ] as const) {
      api.answer = () => Response.json(total)
      const before = await entries(page)
      await page.goto(`/${framework}/paged?ref=mail&page=${asked}`)
      await expect(page.getByRole('paragraph')).toHaveText(text)
      await expectQuery(page, query)
      expect(await entries(page)).toBe(before + 1)
    }
  })

  test(`${framework}: a late total does not turn the page of a search that is being typed`, async ({ page, api }) => {
    api.answer = () => Response.json(41)
    const release = api.hold()
    await page.goto(`/${framework}/paged?page=9`)
    await page.getByRole('searchbox').focus()
    await stopClock(page)
    await page.getByRole('searchbox').fill('boots')
    release()
    // TanStack Query tells of an answer from a timer.
    await expect.poll(() => page.clock.runFor(0).then(() => page.getByRole('paragraph').count())).toBe(1)
    await page.clock.resume()
    await expectQuery(page, '?q=boots')
  })

  test(`${framework}: however a dialog was closed, Back then leads to the page before`, async ({ page }) => {
    await page.goto(`/${framework}/search`)
    await page.goto(`/${framework}/dialog?q=boots`)
    for (const close of [
      () => page.goBack(),
      () => button(page, 'Close').click(),
      () => page.keyboard.press('Escape'),
    ]) {
      await button(page, 'Open').click()
      await expectQuery(page, '?q=boots&item=7')
      await expect(page.getByRole('dialog', { name: 'Item 7' })).toBeVisible()
      await close()
      await expectQuery(page, '?q=boots')
      await expect(page.getByRole('dialog')).toBeHidden()
      await expect(button(page, 'Open')).toBeFocused()
    }
    await page.goBack()
    await expect(page).toHaveURL(`/${framework}/search`)
  })

  test(`${framework}: closing the dialog of a pasted link stays on the page`, async ({ page }) => {
    await page.goto(`/${framework}/dialog?item=7`)
    const before = await entries(page)
    await button(page, 'Close').click()
    await expect(page).toHaveURL(`/${framework}/dialog`)
    await expect(page.getByRole('dialog')).toBeHidden()
    expect(await entries(page)).toBe(before)
  })

  for (const opener of ['a click', 'a pasted link']) {
    test(`${framework}: Back from the next page does not reopen the dialog of ${opener}`, async ({ page }) => {
      await page.goto(`/${framework}/search`)
      await page.goto(`/${framework}/dialog?q=boots${opener === 'a click' ? '' : '&item=7'}`)
      if (opener === 'a click') await button(page, 'Open').click()
      await expectQuery(page, '?q=boots&item=7')
      await button(page, 'Buy').click()
      await expect(page.getByRole('heading')).toHaveText('Basket')
      await expect(page).toHaveURL(`/${framework}/basket/7`)

      await page.goBack()
      await expect(page).toHaveURL(`/${framework}/dialog?q=boots`)
      await expect(button(page, 'Open')).toBeVisible()
      await expect(page.getByRole('dialog')).toBeHidden()
      await page.goBack()
      await expect(page).toHaveURL(`/${framework}/search`)
    })
  }
}
