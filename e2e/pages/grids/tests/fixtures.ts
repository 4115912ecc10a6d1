import { test as base, expect, type Page } from '@playwright/test'
import { findOrders } from './server.ts'

export { expect }

/** A test with the queries that the server was asked for. It fails on any uncaught error or console complaint. */
export const test = base.extend<{ requests: string[] }>({
  requests: [
    async ({ page }, run) => {
      const complaints: string[] = []
      page.on('pageerror', (error) => complaints.push(String(error)))
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      const requests: string[] = []
      await page.route('/api/orders?*', (route) => {
        const { search } = new URL(route.request().url())
        requests.push(decodeURIComponent(search))
        return route.fulfill({ json: findOrders(search) })
      })
      await run(requests)
      expect(complaints).toEqual([])
    },
    { auto: true },
  ],
})

export async function expectQuery(page: Page, query: string): Promise<void> {
  await expect.poll(() => page.evaluate(() => decodeURIComponent(location.search))).toBe(query)
}
