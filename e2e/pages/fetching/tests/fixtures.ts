import { test as base, expect, type Page } from '@playwright/test'
import { startApi, type Api } from './api.ts'

export { expect }

// SWR makes React log this in any transition, if an answer comes before React has put the suspended render aside:
// https://github.com/vercel/swr/issues/4314
const SWR_WARNING = 'A component was suspended by an uncached promise.'

/** A test with a counting server and a clock of its own. It fails on any uncaught error or console complaint. */
export const test = base.extend<{ api: Api }>({
  api: [
    async ({ page }, run) => {
      const complaints: string[] = []
      page.on('pageerror', (error) => complaints.push(String(error)))
      page.on('console', (message) => {
        // The browser itself reports each response that has an error status.
        if (message.text().includes('status of 500')) return
        if (page.url().includes('/swr-suspense') && message.text().startsWith(SWR_WARNING)) return
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      await page.clock.install()
      const api = await startApi()
      await run(api)
      await page.close()
      await api.close()
      expect(complaints).toEqual([])
    },
    { auto: true },
  ],
})

/** Skips a minute, which is longer than any library takes a response to be fresh, and stops the page's timers. */
export async function stopClock(page: Page): Promise<void> {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
}

export async function expectQuery(page: Page, query: string): Promise<void> {
  await expect.poll(() => page.evaluate(() => location.search)).toBe(query)
}
