import { erase, expect, expectQuery, input, test, type } from './fixtures.ts'

test('a number in a text input keeps its sign, its point and its zeros', async ({ page }) => {
  await page.goto('live')
  await type(input(page, 'Weight'), '-01.50')
  await expectQuery(page, 'weight=-1.5')
  await expect(input(page, 'Weight')).toHaveValue('-01.50')
})

test('a decimal comma is read, with no error on the way', async ({ page }) => {
  await page.goto('live')
  for (const key of '79,50') {
    await type(input(page, 'Weight'), key)
    await expect(page.locator('#errors')).toBeEmpty()
  }
  await page.keyboard.press('Tab')
  await expectQuery(page, 'weight=79.5')
  await expect(input(page, 'Weight')).toHaveValue('79,50')
})

test('a comma that can be read two ways keeps its text and its message', async ({ page }) => {
  await page.goto('live')
  await type(input(page, 'Weight'), '1,000')
  await page.keyboard.press('Tab')
  await expect(page.locator('#errors')).toContainText('can be read two ways')
  await expect(input(page, 'Weight')).toHaveValue('1,000')
})

test('an input that reverts on blur keeps an invalid entry and its message', async ({ page }) => {
  await page.goto('live?count=7')
  await input(page, 'Count').fill('7.5')
  await page.keyboard.press('Tab')
  await expect(page.locator('#errors')).toContainText('count: expected an integer')
  await expect(input(page, 'Count')).toHaveValue('7.5')
})

test('an emptied input that reverts on blur then shows the default', async ({ page }) => {
  await page.goto('live?count=7')
  await erase(input(page, 'Count'))
  await page.keyboard.press('Tab')
  await expect(input(page, 'Count')).toHaveValue('10')
  await expectQuery(page, '')
})

test('a date can be typed part by part, and a part erased and typed again', async ({ page }) => {
  await page.goto('live')
  await input(page, 'Day').pressSequentially('02282026')
  await expectQuery(page, 'day=2026-02-28')
  await page.keyboard.press('Backspace')
  await expectQuery(page, '')
  await page.keyboard.type('2027')
  await expectQuery(page, 'day=2027-02-28')
})

test('a select chooses and clears, and a checkbox switches', async ({ page }) => {
  await page.goto('live')
  await input(page, 'View').press('ArrowDown')
  await input(page, 'In stock').press('Space')
  await expectQuery(page, 'view=grid&stock=true')
  await input(page, 'View').press('ArrowUp')
  await input(page, 'In stock').press('Space')
  await expectQuery(page, '')
})

test('a local date and time goes into the link as its input gives it', async ({ page }) => {
  await page.goto('live?at=2026-02-28+10:30')
  await expect(input(page, 'At')).toHaveValue('2026-02-28T10:30')
  await input(page, 'At').pressSequentially('0301')
  await expectQuery(page, 'at=2026-03-01T10%3A30')
})

test('only the invalid end of a range is marked', async ({ page }) => {
  await page.goto('live?price=1..')
  await type(input(page, 'To'), '-')
  await expect(input(page, 'To')).toHaveAttribute('aria-invalid', 'true')
  await expect(input(page, 'From')).toHaveAttribute('aria-invalid', 'false')
  await type(input(page, 'To'), '5')
  await expect(input(page, 'To')).toHaveAttribute('aria-invalid', 'false')
})
