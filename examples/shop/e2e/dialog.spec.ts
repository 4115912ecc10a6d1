import { brand, where } from './expected.ts'
import { button, entries, expect, expectProducts, expectQuery, heading, link, listRequests, test } from './fixtures.ts'

const marlo = where(brand('Marlo'))
const product = marlo[10]!
const list = '?brand=Marlo&page=2'
const opened = `${list}&${new URLSearchParams({ product: product.name })}`

test(
  'a product opens over the list, Back closes it and Forward opens it again',
  { tag: '@firefox' },
  async ({ page }) => {
    const requests = listRequests(page)
    const dialog = page.getByRole('dialog', { name: product.name })
    await page.goto(list)
    await button(page, product.name).click()
    await expectQuery(page, opened)
    await expect(dialog).toContainText(`€${product.price}`)

    await page.goBack()
    await expect(dialog).toBeHidden()
    await expectProducts(page, marlo, 2)
    await page.goForward()
    await expect(dialog).toContainText(product.sizes.join(', '))
    expect(requests).toEqual([list])
  },
)

test('after opening and closing three times, Back leads to the page before', { tag: '@firefox' }, async ({ page }) => {
  await page.goto('?brand=Marlo')
  await link(page, 'Page 2').click()
  for (const close of [
    () => button(page, 'Close').click(),
    () => page.keyboard.press('Escape'),
    () => page.mouse.click(5, 5),
  ]) {
    await button(page, product.name).click()
    await expectQuery(page, opened)
    await close()
    await expectQuery(page, list)
    await expect(page.getByRole('dialog')).toBeHidden()
  }
  await page.goBack()
  await expectQuery(page, '?brand=Marlo')
  await expectProducts(page, marlo)
})

test('closing the dialog of a pasted link stays in the shop, at that row', { tag: '@firefox' }, async ({ page }) => {
  await page.goto(opened)
  await expectProducts(page, marlo, 2)
  const before = await entries(page)
  await button(page, 'Close').click()
  await expectQuery(page, list)
  await expect(button(page, product.name)).toBeFocused()
  expect(await entries(page)).toBe(before)
})

test('a link to a product that does not exist says so, and its name stays text', async ({ page }) => {
  const name = '<b>"]Gone</b>'
  await page.goto(`?${new URLSearchParams({ product: name })}`)
  await expect(page.getByRole('dialog', { name })).toContainText('No product has this name.')
  await expectProducts(page, where())
  await page.keyboard.press('Escape')
  await expectQuery(page, '')
  await expect(heading(page)).toBeFocused()
})

test('a product that fails to load says why', async ({ page }) => {
  await page.route(/api\/product\?/, (route) => route.fulfill({ status: 503 }))
  await page.goto(opened)
  await expect(page.getByRole('dialog')).toContainText('The server answered 503')
})

test('a link with a blank product opens no dialog', async ({ page }) => {
  for (const query of ['?product=', '?product=+']) {
    await page.goto(query)
    await expectProducts(page, where())
    await expect(page.getByRole('dialog')).toBeHidden()
  }
})

test('a click inside the dialog, up to its edge, leaves it open', async ({ page }) => {
  await page.goto(opened)
  await page.getByRole('dialog').getByRole('definition').first().click()
  await page.getByRole('dialog').click({ position: { x: 2, y: 100 } })
  await expect(page.getByRole('dialog')).toBeVisible()
  await expectQuery(page, opened)
})
