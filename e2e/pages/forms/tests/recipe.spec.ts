import { readFileSync } from 'node:fs'
import { expect, expectQuery, input, test } from './fixtures.ts'

// Paris has summer time, and before 1911 an offset with seconds, which a year passes through as it is typed.
test.use({ timezoneId: 'Europe/Paris' })

test('the docs show the recipe that these tests run', () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
  for (const file of ['since.ts', 'Since.tsx', 'Since.vue']) {
    expect(read('../../../../docs/forms.md')).toContain(read(`../src/recipe/${file}`))
  }
})

test("an instant is shown and typed in the visitor's zone", async ({ page }) => {
  await page.goto('live?since=2026-02-28T09:30Z')
  const since = input(page, 'Since')
  await expect(since).toHaveValue('2026-02-28T10:30')
  await since.pressSequentially('07012027')
  await expect(since).toHaveValue('2027-07-01T10:30')
  await expectQuery(page, 'since=2027-07-01T08%3A30%3A00.000Z')
  await page.keyboard.press('Backspace')
  await expectQuery(page, '')
})
