import { expect, expectQuery, input, test } from './fixtures.ts'

const SELECT = '.el-select, .v-select'
const CLEAR = '.el-select__clear, .el-input__clear, .v-field__clearable .v-icon'

test('a select chooses, and its clear button clears', async ({ page }) => {
  await page.goto('live')
  await input(page, 'View').press('Enter')
  await page.getByRole('option', { name: 'table' }).click()
  await expectQuery(page, 'view=table')
  await page.locator(SELECT).hover()
  await page.locator(SELECT).locator(CLEAR).click()
  await expectQuery(page, '')
  await expect(page.locator(SELECT)).not.toContainText('table')
})

test("a text input's clear button clears", async ({ page }) => {
  await page.goto('live?q=boots')
  await input(page, 'Search').hover()
  await page.locator(CLEAR).first().click()
  await expectQuery(page, '')
  await expect(input(page, 'Search')).toHaveValue('')
})

test('a number input steps by arrow keys', async ({ page }) => {
  await page.goto('live')
  await input(page, 'Count').press('ArrowUp')
  await input(page, 'Count').press('ArrowUp')
  await expectQuery(page, 'count=12')
})
