import { BRANDS, SIZES } from '../shared/product.ts'
import { brand, costs, inStock, size, where } from './expected.ts'
import { button, chips, expect, expectProducts, expectQuery, facet, heading, test } from './fixtures.ts'

test('a facet counts what passes every filter but its own', async ({ page }) => {
  await page.goto('?brand=Cairnly&size=37&stock=true')

  await expect(page.getByRole('group', { name: 'Brand' }).locator('small')).toHaveText(
    BRANDS.map((name) => String(where(brand(name), size(37), inStock).length)),
  )
  await expect(page.getByRole('group', { name: 'Size' }).locator('small')).toHaveText(
    SIZES.map((eu) => String(where(brand('Cairnly'), size(eu), inStock).length)),
  )
})

test('a value that a link names twice has one chip and unticks with one click', async ({ page }) => {
  await page.goto('?brand=Marlo&brand=marlo')
  await expect(chips(page)).toHaveText(['Marlo'])
  await facet(page, 'Marlo').click()
  await expectQuery(page, '')
  await expect(facet(page, 'Marlo')).not.toBeChecked()
})

test('the switch hides what is sold out', async ({ page }) => {
  await page.goto('./')
  await expect(page.getByText('Sold out').first()).toBeVisible()
  await page.getByRole('switch').click()
  await expectQuery(page, '?stock=true')
  await expectProducts(page, where(inStock))
  await expect(page.getByText('Sold out')).toHaveCount(0)

  await page.getByRole('switch').click()
  await expectQuery(page, '')
  await expectProducts(page, where())
})

test('each chip removes its own filter', async ({ page }) => {
  await page.goto('?q=trail&brand=Marlo&brand=Wendow&size=42&price=50..200&stock=true')
  await expect(chips(page)).toHaveText(['“trail”', 'Marlo', 'Wendow', 'Size 42', '€50 to €200', 'In stock'])

  for (const [label, query] of [
    ['Marlo', '?q=trail&brand=Wendow&size=42&price=50..200&stock=true'],
    ['“trail”', '?brand=Wendow&size=42&price=50..200&stock=true'],
    ['€50 to €200', '?brand=Wendow&size=42&stock=true'],
    ['In stock', '?brand=Wendow&size=42'],
    ['Size 42', '?brand=Wendow'],
  ] as const) {
    await button(page, `Remove ${label}`).click()
    await expectQuery(page, query)
  }
  await expectProducts(page, where(brand('Wendow')))
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await expect(page.getByLabel('Min price')).toHaveValue('')
})

test('removing a chip returns to the first page, and keeps the order', async ({ page }) => {
  await page.goto('?brand=Marlo&brand=Ostrel&sort=price&page=2')
  await expect(chips(page)).toHaveText(['Marlo', 'Ostrel'])
  await button(page, 'Remove Marlo').click()
  await expectQuery(page, '?brand=Ostrel&sort=price')
})

test('Clear all keeps the sort order and foreign names, and Back undoes it', async ({ page }) => {
  const query = '?q=e&brand=Marlo&size=42&price=50..&stock=true&sort=price&page=2&ref=a%20b'
  await page.goto(query)
  await button(page, 'Clear all').click()
  await expectQuery(page, '?sort=price&ref=a%20b')
  await expectProducts(
    page,
    where().toSorted((a, b) => a.price - b.price),
  )
  await expect(button(page, 'Clear all')).toBeHidden()

  await page.goBack()
  await expectQuery(page, query)
  await expect(chips(page)).toHaveCount(5)
})

test('the empty state leads back to all products', async ({ page }) => {
  await page.goto('?q=umbrella&brand=Marlo')
  await expect(heading(page)).toHaveText('0 products')
  await expect(page.getByText('Nothing fits')).toBeVisible()
  await expect(page.getByRole('navigation', { name: 'Pages' })).toBeHidden()

  await button(page, 'Show all products').click()
  await expectQuery(page, '')
  await expectProducts(page, where())
  await expect(heading(page)).toBeFocused()
})

test('invalid values get a notice, and the rest of the link still works', async ({ page }) => {
  const query = '?brand=Marlo&brand=<b>Acme</b>&size=huge&price=60..&stock=maybe&sort=colour&page=0&ref=mail'
  await page.goto(query)
  await expectProducts(page, where(brand('Marlo'), costs(60)))
  await expect(page.getByRole('status').getByRole('listitem')).toHaveText([
    /^brand: expected .*, got "<b>Acme<\/b>"$/,
    /^size: expected .*, got "huge"$/,
    /^stock: expected true or false, got "maybe"$/,
    /^sort: expected .*, got "colour"$/,
    /^page: expected .*, got "0"$/,
  ])
  expect(decodeURI(new URL(page.url()).search)).toBe(query)

  await button(page, 'Tidy the link').click()
  await expectQuery(page, '?brand=Marlo&price=60..&ref=mail')
  await expect(page.getByRole('status')).toBeHidden()
  await expect(heading(page)).toBeFocused()
})
