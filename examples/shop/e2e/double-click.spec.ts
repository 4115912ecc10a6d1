import type { Locator } from '@playwright/test'
import { brand, where } from './expected.ts'
import { button, chips, expect, expectProducts, expectQuery, facet, link, test } from './fixtures.ts'

const { name } = where()[0]!
const opened = `?${new URLSearchParams({ product: name })}`

/** Clicks twice on one spot. As with a hand, the page has time to change in between. */
async function doubleClick(target: Locator, changed: () => Promise<void>): Promise<void> {
  const { mouse } = target.page()
  await target.click()
  await changed()
  await mouse.down({ clickCount: 2 })
  await mouse.up({ clickCount: 2 })
}

test('a double click on a product opens it, and one on the × only closes it', async ({ page }) => {
  const dialog = page.getByRole('dialog')
  await page.goto('./')
  await doubleClick(button(page, name), () => expect(dialog).toContainText('Rating'))
  await expect(dialog).toBeVisible()
  await expectQuery(page, opened)

  // The window's size decides what is behind the ×, so put a header there.
  const header = (await button(page, 'Brand').boundingBox())!
  await button(page, 'Close').evaluate((close, { x, y }) => {
    close.style.cssText = `position: fixed; left: ${x}px; top: ${y}px`
  }, header)
  await doubleClick(button(page, 'Close'), () => expect(dialog).toBeHidden())
  await expect(page.getByRole('columnheader', { name: 'Brand' })).toHaveAttribute('aria-sort', 'none')
  await expectQuery(page, '')
  await expect(button(page, name)).toBeFocused()
})

test('a double click on a chip leaves the one that takes its place', async ({ page }) => {
  await page.goto('?brand=Marlo&brand=Ostrel')
  await expectProducts(page, where(brand('Marlo', 'Ostrel')))
  await doubleClick(button(page, 'Remove Marlo'), () => expectQuery(page, '?brand=Ostrel'))
  await expect(chips(page)).toHaveText(['Ostrel'])
})

test("a double click on the menu's link to the list keeps the filters and the language", async ({ page }) => {
  const marlo = where(brand('Marlo'))
  await page.goto('?lang=de')
  await facet(page, 'Marlo').click()
  await expectProducts(page, marlo)
  await link(page, 'Size guide').click()
  await expect(page.getByRole('heading', { name: 'Size guide' })).toBeVisible()
  await doubleClick(link(page, 'Shoes'), () => expectProducts(page, marlo))
  await expectQuery(page, '?lang=de&brand=Marlo')

  await page.goto('./')
  await expectProducts(page, marlo)
})

test('a control that stays in its place takes both clicks', async ({ page }) => {
  await page.goto('./')
  await doubleClick(button(page, 'Price'), () => expectQuery(page, '?sort=price'))
  await expectQuery(page, '?sort=-price')
})
