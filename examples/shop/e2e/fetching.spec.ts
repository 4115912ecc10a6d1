import type { Page } from '@playwright/test'
import { brand, size, where } from './expected.ts'
import { button, expect, expectProducts, expectQuery, facet, heading, link, results, test } from './fixtures.ts'

const API = '**/api/products*'

/** Holds the requests whose address has this text until the returned function is called. */
async function hold(page: Page, text = ''): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>()
  await page.route(API, async (route) => {
    if (route.request().url().includes(text)) await promise
    await route.continue()
  })
  return resolve
}

test('while the first products load there is a placeholder, and the filters already work', async ({ page }) => {
  const release = await hold(page)
  await page.goto('?size=42')
  await expect(page.getByRole('progressbar', { name: 'Loading products' })).toBeVisible()
  await expect(facet(page, 42)).toBeChecked()
  await facet(page, 'Marlo').click()
  await expectQuery(page, '?size=42&brand=Marlo')

  release()
  await expectProducts(page, where(brand('Marlo'), size(42)))
  await expect(page.getByRole('progressbar')).toBeHidden()
})

test('the old products stay, marked as busy, until the new ones come', async ({ page }) => {
  const release = await hold(page, 'page=2')
  await page.goto('./')
  await link(page, 'Next page').click()
  await expectQuery(page, '?page=2')
  await expect(results(page)).toHaveAttribute('aria-busy', 'true')
  await expectProducts(page, where())
  await expect(page.getByRole('status')).toHaveCount(0)

  release()
  await expectProducts(page, where(), 2)
  await expect(results(page)).toHaveAttribute('aria-busy', 'false')
})

test('a late answer does not replace a newer one', async ({ page }) => {
  const release = await hold(page, 'brand=Marlo')
  await page.goto('./')
  const asked = page.waitForRequest(/api.*Marlo/)
  await facet(page, 'Marlo').click()
  const late = await asked
  await facet(page, 'Marlo').click()
  await facet(page, 'Ostrel').click()
  await expectProducts(page, where(brand('Ostrel')))

  release()
  await (await late.response())?.finished()
  await expect(results(page)).toHaveAttribute('aria-busy', 'false')
  await expectProducts(page, where(brand('Ostrel')))
})

test('the request holds the state alone, in its standard spelling', async ({ page }) => {
  const request = page.waitForRequest(API)
  await page.goto('?ref=mail&page=02&stock&brand=marlo&size=huge')
  expect(new URL((await request).url()).search).toBe('?brand=Marlo&stock=true&page=2')
})

test('a failed request says so, keeps the filters and can be tried again', async ({ page }) => {
  await page.goto('./')
  await expectProducts(page, where())
  await page.route(API, (route) => route.fulfill({ status: 503 }))
  await facet(page, 'Marlo').click()
  await expect(page.getByRole('alert')).toContainText('The server answered 503')
  await expect(page.getByRole('table')).toBeHidden()
  await expect(facet(page, 'Marlo')).toBeChecked()
  await expectQuery(page, '?brand=Marlo')

  await page.unroute(API)
  await button(page, 'Try again').click()
  await expectProducts(page, where(brand('Marlo')))
  await expect(page.getByRole('alert')).toBeHidden()
  await expect(heading(page)).toBeFocused()
})

test('with the server out of reach there is an error, and another filter asks again', async ({ page }) => {
  await page.route(API, (route) => route.abort())
  await page.goto('./')
  await expect(page.getByRole('alert')).toContainText('The products did not load')

  await page.unroute(API)
  await facet(page, 42).click()
  await expectProducts(page, where(size(42)))
})

test('offline, the list and the dialog say so, and load once the connection is back', async ({ page, context }) => {
  const marlo = where(brand('Marlo'))
  await page.goto('./')
  await expectProducts(page, where())
  await context.setOffline(true)
  await facet(page, 'Marlo').click()
  await expect(page.getByRole('alert')).toContainText('Are you offline?')
  await expect(page.getByRole('table')).toBeHidden()
  await context.setOffline(false)
  await expectProducts(page, marlo)

  await context.setOffline(true)
  await button(page, marlo[0]!.name).click()
  await expect(page.getByRole('dialog')).toContainText('Are you offline?')
  await context.setOffline(false)
  await expect(page.getByRole('dialog')).toContainText(`€${marlo[0]!.price}`)
})
