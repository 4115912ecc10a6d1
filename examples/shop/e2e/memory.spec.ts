import type { Page } from '@playwright/test'
import { brand, size, where } from './expected.ts'
import { button, entries, expect, expectProducts, expectQuery, facet, link, listRequests, test } from './fixtures.ts'

const marlo = where(brand('Marlo'))
const pairs = (page: Page) => new URL(page.url()).search.slice(1).split('&').toSorted()

async function tickMarlo(page: Page): Promise<void> {
  await page.goto('./')
  await facet(page, 'Marlo').click()
  await expectQuery(page, '?brand=Marlo')
  await expectProducts(page, marlo)
}

async function openGuide(page: Page): Promise<void> {
  await link(page, 'Size guide').click()
  await expect(page.getByRole('heading', { name: 'Size guide' })).toBeVisible()
  await expect(page).toHaveURL(/\/sizes$/)
}

test('the list comes back from the size guide as it was left, with one entry and one request', async ({ page }) => {
  await tickMarlo(page)
  await link(page, 'Page 2').click()
  await expectProducts(page, marlo, 2)
  await openGuide(page)

  const [requests, before] = [listRequests(page), await entries(page)]
  await link(page, 'Shoes').click()
  await expectQuery(page, '?brand=Marlo&page=2')
  await expectProducts(page, marlo, 2)
  await expect.poll(() => requests).toEqual(['?brand=Marlo&page=2'])
  expect(await entries(page)).toBe(before + 1)
  await page.goBack()
  await expect(page).toHaveURL(/\/sizes$/)
})

test('a link with filters shows exactly those, and leaves the memory alone', async ({ page }) => {
  await tickMarlo(page)
  await page.goto('sizes')
  await page.getByRole('link', { name: 'Size 42' }).click()
  await expectProducts(page, where(size(42)))
  await expectQuery(page, '?size=42')

  await openGuide(page)
  await link(page, 'Shoes').click()
  await expectQuery(page, '?brand=Marlo')
})

test('the link to page 1 leads there, although page 2 is remembered', async ({ page }) => {
  await page.goto('./')
  await link(page, 'Page 2').click()
  await expectProducts(page, where(), 2)
  await link(page, 'Page 1').click()
  await expectProducts(page, where())
})

test('filters that were cleared stay cleared', async ({ page }) => {
  await tickMarlo(page)
  await button(page, 'Clear all').click()
  await expectQuery(page, '')
  await openGuide(page)
  await link(page, 'Shoes').click()
  await expectProducts(page, where())
  await expectQuery(page, '')
})

test('a second tab starts from the filters of the first, without its dialog, and the last change wins', async ({
  page,
  context,
}) => {
  await tickMarlo(page)
  await button(page, marlo[0]!.name).click()
  await expect(page).toHaveURL(/product=/)

  const tab = await context.newPage()
  const requests = listRequests(tab)
  await tab.goto('./')
  await expectProducts(tab, marlo)
  await expectQuery(tab, '?brand=Marlo')
  expect(requests).toEqual(['?brand=Marlo'])
  await facet(tab, 42).click()
  await expectQuery(tab, '?brand=Marlo&size=42')

  await button(page, 'Close').click()
  await expectQuery(page, '?brand=Marlo')
  await expectProducts(page, marlo)
  await openGuide(page)
  await link(page, 'Shoes').click()
  await expectQuery(page, '?brand=Marlo&size=42')
})

function denyStorage(): void {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Access is denied for this document.', 'SecurityError')
    },
  })
}

test('where storage is denied, the shop works without its memory', async ({ page }, { project }) => {
  // A development build of Vue Router loads Vue's devtools, which throw if storage is denied as they start.
  if (project.name === 'react') await page.addInitScript(denyStorage)
  await page.goto('./')
  await page.evaluate(denyStorage)
  await facet(page, 'Marlo').click()
  await expectProducts(page, marlo)
  await openGuide(page)
  await link(page, 'Shoes').click()
  await expectProducts(page, where())
  await expectQuery(page, '')
  await page.goBack()
  await page.goBack()
  await expectProducts(page, marlo)
})

test('of a damaged memory, only what is valid comes back', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('querent:/', 'brand=Marlo&size=huge&product=x&{"%'))
  await page.goto('./')
  await expectQuery(page, '?brand=Marlo')
  await expectProducts(page, marlo)
  await expect(page.getByRole('status')).toHaveCount(0)
})

test('as the guide says, Shoes does not return to the filters of a link that was only opened', async ({ page }) => {
  await page.goto('?brand=Marlo')
  await expectProducts(page, marlo)
  await openGuide(page)
  await expect(page.getByRole('main')).toContainText('not to those of a link that you only opened')
  await link(page, 'Shoes').click()
  await expectProducts(page, where())
})

test('the language and the campaign follow the user from page to page', async ({ page }) => {
  await page.goto('?lang=de&utm_source=mail&ref=x')
  await link(page, 'Size guide').click()
  await expect(page).toHaveURL(/\/sizes\?lang=de&utm_source=mail$/)
  await page.getByRole('link', { name: 'Size 42' }).click()
  await expectProducts(page, where(size(42)))
  await expect.poll(() => pairs(page)).toEqual(['lang=de', 'size=42', 'utm_source=mail'])
})
