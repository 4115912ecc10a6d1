import type { Locator } from '@playwright/test'
import { brand, costs, inStock, size, where } from './expected.ts'
import { button, expect, expectProducts, expectQuery, facet, heading, link, test } from './fixtures.ts'

async function tabTo(target: Locator): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break
    await target.page().keyboard.press('Tab')
  }
  await expect(target).toBeFocused()
  await expect(target).toHaveCSS('outline-style', 'solid')
}

test('the keyboard alone searches, filters, sorts and turns the page', async ({ page }) => {
  await page.goto('./')
  for (const [control, keys] of [
    [page.getByRole('searchbox'), 'e'],
    [facet(page, 'Marlo'), ' '],
    [facet(page, 'Ostrel'), ' '],
    [facet(page, 42), ' '],
    [page.getByLabel('Min price'), '50'],
    [page.getByRole('switch'), ' '],
    [button(page, 'Price'), '\n'],
  ] as const) {
    await tabTo(control)
    await page.keyboard.type(keys)
    await expect(control).toBeFocused()
  }
  await tabTo(link(page, 'Next page'))
  await page.keyboard.press('Enter')

  await expectQuery(page, '?q=e&brand=Marlo&brand=Ostrel&size=42&price=50..&stock=true&sort=price&page=2')
  const products = where(brand('Marlo', 'Ostrel'), size(42), costs(50), inStock).filter((product) =>
    /e/i.test(product.name + product.brand + product.colour + product.kind),
  )
  await expectProducts(
    page,
    products.toSorted((a, b) => a.price - b.price),
    2,
  )
  await expect(heading(page)).toBeFocused()
})

test('a removed chip passes focus to the next, else to the previous, else to the results', async ({ page }) => {
  await page.goto('?brand=Marlo&brand=Ostrel&size=42')
  await tabTo(button(page, 'Remove Ostrel'))
  for (const [query, next] of [
    ['?brand=Marlo&size=42', button(page, 'Remove Size 42')],
    ['?brand=Marlo', button(page, 'Remove Marlo')],
    ['', heading(page)],
  ] as const) {
    await page.keyboard.press('Enter')
    await expectQuery(page, query)
    await expect(next).toBeFocused()
  }
})

test(
  'focus goes into the dialog of a product, and back to its row however it closes',
  { tag: '@firefox' },
  async ({ page }) => {
    const { name } = where()[2]!
    await page.goto('./')
    await tabTo(button(page, name))
    for (const close of [
      () => page.keyboard.press('Escape'),
      () => page.keyboard.press('Enter'),
      () => page.goBack(),
    ]) {
      await page.keyboard.press('Enter')
      await expect(button(page, 'Close')).toBeFocused()
      await expect(page).toHaveURL(/product=/)
      await close()
      await expectQuery(page, '')
      await expect(page.getByRole('dialog')).toBeHidden()
      await expect(button(page, name)).toBeFocused()
    }
  },
)

test('Clear all passes focus to the results', async ({ page }) => {
  await page.goto('?brand=Marlo&size=42')
  await tabTo(button(page, 'Clear all'))
  await page.keyboard.press('Space')
  await expectQuery(page, '')
  await expect(heading(page)).toBeFocused()
})

test('when Back takes the focused row or chip away, focus stays in the list', { tag: '@firefox' }, async ({ page }) => {
  await page.goto('./')
  await link(page, 'Next page').press('Enter')
  await expectProducts(page, where(), 2)
  await button(page, where()[10]!.name).focus()
  await page.goBack()
  await expectProducts(page, where())
  await expect(heading(page)).toBeFocused()

  await facet(page, 'Marlo').press(' ')
  await expectQuery(page, '?brand=Marlo')
  await button(page, 'Remove Marlo').focus()
  await page.goBack()
  await expectQuery(page, '')
  await expect(heading(page)).toBeFocused()
})
