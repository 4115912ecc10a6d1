import { test as base, expect, type Locator, type Page } from '@playwright/test'

export { expect }

/** Fails a test in which the page throws or warns. */
export const test = base.extend({
  async page({ page }, use) {
    const complaints: string[] = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()))
    await use(page)
    expect(complaints).toEqual([])
  },
})

export function input(page: Page, label: string): Locator {
  return page.getByLabel(label, { exact: true }).and(page.locator('input, select'))
}

export async function expectQuery(page: Page, query: string): Promise<void> {
  await expect.poll(() => page.evaluate(() => location.search.slice(1))).toBe(query)
}

/** Presses a key for each character, and checks after each that the input shows exactly what was typed. */
export async function type(box: Locator, text: string): Promise<void> {
  let typed = await box.inputValue()
  await box.press('End')
  for (const key of text) {
    await box.press(key)
    await expect(box).toHaveValue((typed += key))
  }
}

export async function erase(box: Locator): Promise<void> {
  await box.press('ControlOrMeta+a')
  await box.press('Backspace')
  await expect(box).toHaveValue('')
}
