import type { Product } from '../shared/product.ts'
import { size, where } from './expected.ts'
import { button, expect, expectProducts, expectQuery, facet, link, test } from './fixtures.ts'

type Order = (a: Product, b: Product) => number

const byBrand: Order = (a, b) => a.brand.localeCompare(b.brand)
const byPrice: Order = (a, b) => a.price - b.price
const columns: [label: string, key: string, order: Order][] = [
  ['Product', 'name', (a, b) => a.name.localeCompare(b.name)],
  ['Brand', 'brand', byBrand],
  ['Rating', 'rating', (a, b) => a.rating - b.rating],
  ['Price', 'price', byPrice],
]

test('each header sorts ascending, then descending, then not at all', async ({ page }) => {
  await page.goto('./')
  for (const [label, key, order] of columns) {
    for (const [query, sort, products] of [
      [`?sort=${key}`, 'ascending', where().toSorted(order)],
      [`?sort=-${key}`, 'descending', where().toSorted((a, b) => order(b, a))],
      ['', 'none', where()],
    ] as const) {
      await button(page, label).click()
      await expectQuery(page, query)
      await expectProducts(page, products)
      await expect(page.getByRole('columnheader', { name: label })).toHaveAttribute('aria-sort', sort)
    }
  }
})

test('Shift adds a column to the order, and a plain click replaces it', async ({ page }) => {
  await page.goto('?sort=brand')
  await button(page, 'Price').click({ modifiers: ['Shift'] })
  await expectQuery(page, '?sort=brand%2Cprice')
  await expectProducts(page, where().toSorted(byPrice).toSorted(byBrand))
  await button(page, 'Rating').click()
  await expectQuery(page, '?sort=rating')
})

test('page links turn the page without loading the document again', async ({ page }) => {
  await page.goto('?size=42')
  await expect(link(page, 'Page 1')).toHaveAttribute('aria-current', 'page')
  await expect(link(page, 'Previous page')).toBeHidden()
  const loadedAt = await page.evaluate(() => performance.timeOrigin)
  const products = where(size(42))
  const last = Math.ceil(products.length / 10)

  for (const [name, number] of [
    ['Next page', 2],
    ['Page 3', 3],
    ['Previous page', 2],
    ['Page 1', 1],
    [`Page ${last}`, last],
  ] as const) {
    await link(page, name).click()
    await expectQuery(page, number === 1 ? '?size=42' : `?size=42&page=${number}`)
    await expectProducts(page, products, number)
    await expect(link(page, `Page ${number}`)).toHaveAttribute('aria-current', 'page')
    await expect(page.locator('.pages [aria-current=page]')).toHaveCount(1)
  }
  await expect(link(page, 'Next page')).toBeHidden()
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt)

  await page.goBack()
  await expectProducts(page, products)
})

test('a page link opens in a new tab with the current filters', async ({ page, context }) => {
  await page.goto('./')
  await facet(page, 42).click()
  const opening = context.waitForEvent('page')
  await link(page, 'Page 2').click({ modifiers: ['ControlOrMeta'] })
  await expectProducts(await opening, where(size(42)), 2)
  await expectQuery(page, '?size=42')
})

test('a change of any filter, or of the order, returns to the first page', async ({ page }) => {
  const changes: Record<string, () => Promise<void>> = {
    '?q=shoe': () => page.getByRole('searchbox').fill('shoe'),
    '?brand=Marlo': () => facet(page, 'Marlo').click(),
    '?size=42': () => facet(page, 42).click(),
    '?price=..150': () => page.getByLabel('Max price').fill('150'),
    '?stock=true': () => page.getByRole('switch').click(),
    '?sort=price': () => button(page, 'Price').click(),
  }
  await page.goto('?page=3')
  for (const [query, change] of Object.entries(changes)) {
    await expectProducts(page, where(), 3)
    await change()
    await expectQuery(page, query)
    await expect(link(page, 'Page 1')).toHaveAttribute('aria-current', 'page')
    await page.goBack()
  }
})

test('a page past the end shows the last one and says so', async ({ page }) => {
  await page.goto('?page=999')
  await expectProducts(page, where(), 29)
  await expect(page.getByRole('status')).toContainText('there is no page 999')
  await expect(link(page, 'Previous page')).toHaveAttribute('href', /\?page=28$/)
  await expectQuery(page, '?page=999')

  await button(page, 'Tidy the link').click()
  await expectQuery(page, '?page=29')
  await expect(page.getByRole('status')).toBeHidden()
})
