import { test as base, expect, type Page } from '@playwright/test'
import type { Store } from '@querent/core/store'

declare const store: Store

function tableIn(page: Page) {
  const query = () => page.evaluate(() => decodeURIComponent(location.search))
  return {
    query,
    box: (name: string) => page.getByRole('textbox', { name }),
    click: (name: string, ...modifiers: 'Shift'[]) => page.getByRole('button', { name }).click({ modifiers }),
    entries: () => page.evaluate(() => history.length),
    flush: () => page.evaluate(async () => (await store.flush()).status),
    async open(search: string) {
      await page.goto(search)
      await page.waitForSelector('[data-hydrated]')
    },
    async shows(rows: string, search: string) {
      await expect(page.getByRole('status')).toHaveText(rows)
      await expect.poll(query, { intervals: [20] }).toBe(search)
    },
  }
}

export const test = base.extend<{ table: ReturnType<typeof tableIn> }>({
  async table({ page }, use) {
    const complaints: string[] = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    await use(tableIn(page))
    expect(complaints).toEqual([])
  },
})
