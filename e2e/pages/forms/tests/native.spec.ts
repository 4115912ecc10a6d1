import { erase, expect, expectQuery, input, test, type } from './fixtures.ts'

test('a number in a text input keeps its sign, its point and its zeros', async ({ page }) => {
  await page.goto('live')
  await type(input(page, 'Weight'), '-01.50')
  await expectQuery(page, 'weight=-1.5')
  await expect(input(page, 'Weight')).toHaveValue('-01.50')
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
