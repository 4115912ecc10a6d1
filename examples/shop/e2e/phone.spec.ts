import { brand, inStock, size, where } from './expected.ts'
import { button, expect, expectProducts, expectQuery, facet, heading, link, test } from './fixtures.ts'

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true })

test('on a phone the filters fold away, and filtering, sorting and paging work by touch', async ({ page }) => {
  await page.goto('./')
  await expect(page.locator('tbody tr').first()).toBeInViewport({ ratio: 1 })
  await expect(facet(page, 'Marlo')).toBeHidden()

  await button(page, 'Filters').tap()
  for (const control of [facet(page, 'Marlo'), facet(page, 42), page.getByRole('switch')]) await control.tap()
  await button(page, 'Filters').tap()
  await expect(facet(page, 'Marlo')).toBeHidden()
  await button(page, 'Price').tap()
  await link(page, 'Next page').tap()

  await expectQuery(page, '?brand=Marlo&size=42&stock=true&sort=price&page=2')
  await expectProducts(
    page,
    where(brand('Marlo'), size(42), inStock).toSorted((a, b) => a.price - b.price),
    2,
  )
  await expect(heading(page)).toBeInViewport()
})

test('nothing makes the page scroll sideways, at any width', async ({ page }) => {
  const long = 'x'.repeat(200)
  for (const query of ['?page=15&sort=-price,brand', `?q=${long}&brand=${long}&size=42&price=1e20..&stock`]) {
    await page.setViewportSize({ width: 320, height: 640 })
    await page.goto(query)
    await button(page, 'Filters').tap()
    for (const width of [320, 390, 560, 800, 1180]) {
      await page.setViewportSize({ width, height: 640 })
      const overflow = await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth)
      expect(overflow, `${width} px wide`).toBe(0)
    }
  }
})

test('the dialog and the size guide fit a small phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 })
  await page.goto('./')
  await button(page, where()[0]!.name).tap()
  await expect(page.getByRole('dialog').getByRole('definition').last()).toBeInViewport({ ratio: 1 })
  await button(page, 'Close').tap()
  await expectQuery(page, '')
  await link(page, 'Size guide').tap()
  await expect(page.getByRole('link', { name: 'Size 37' })).toBeInViewport({ ratio: 1 })
  expect(await page.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0)
})
