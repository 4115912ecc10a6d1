import { test as base, expect, type Locator, type Page } from '@playwright/test'
import { isInShopSample } from '../../../e2e/harness/sample.ts'
import type { Product } from '../shared/product.ts'

export { expect }

/** A test that fails on any uncaught error, console error or console warning, in any of its tabs. */
export const test = base.extend<{ sample: void; quietConsole: void }>({
  sample: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, run, info) => {
      info.skip(!isInShopSample(info), 'It is in another sample.')
      await run()
    },
    { auto: true },
  ],
  quietConsole: [
    async ({ context }, run) => {
      const complaints: string[] = []
      context.on('weberror', (error) => complaints.push(String(error.error())))
      context.on('console', (message) => {
        // The browser itself reports each failed request, and the tests of the error state make some fail.
        if (message.location().url.includes('/api/')) return
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      await run()
      expect(complaints).toEqual([])
    },
    { auto: true },
  ],
})

export const facet = (page: Page, value: string | number): Locator =>
  page.getByRole('checkbox', { name: new RegExp(`^${value}(,|$)`) })
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true })
export const link = (page: Page, name: string): Locator => page.getByRole('link', { name, exact: true })
export const chips = (page: Page): Locator => page.getByRole('group', { name: 'Active filters' }).getByRole('button')
export const heading = (page: Page): Locator => page.getByRole('heading', { name: /^\d+ products?$/ })
export const results = (page: Page): Locator => page.locator('.results')
export const queryView = (page: Page): Locator => page.getByRole('region', { name: 'Query' })

export const entries = (page: Page): Promise<number> => page.evaluate(() => history.length)

/** The query of each request for the list from now on. */
export function listRequests(page: Page): string[] {
  const queries: string[] = []
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (pathname === '/api/products') queries.push(search)
  })
  return queries
}

export async function expectQuery(page: Page, query: string): Promise<void> {
  await expect.poll(() => page.evaluate(() => location.search)).toBe(query)
}

/** Expects the count of all these products, and that page of them in order. */
export async function expectProducts(page: Page, products: Product[], pageNumber = 1): Promise<void> {
  const names = products.map(({ name }) => name).slice(pageNumber * 10 - 10, pageNumber * 10)
  expect(names, 'the test chose filters that leave something to compare').not.toEqual([])
  await expect(heading(page)).toHaveText(new RegExp(`^${products.length} `))
  await expect(page.locator('tbody strong')).toHaveText(names)
}
