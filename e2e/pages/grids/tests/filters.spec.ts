import { expect, expectQuery, test } from './fixtures.ts'
import { expectShown, MUI } from './grids.ts'

test('a chip removes one filter, and "Clear all" keeps the sorting', async ({ page }) => {
  await page.goto('/mui?q=a&items=2..&period=30d&filter=total:gt:100&filter=total:lt:900&sort=total&page=2')
  const chips = page.getByRole('group', { name: 'Filters' })
  await expect(chips).toContainText('Filters (5)')
  await expect(chips.getByRole('button')).toHaveText([
    'q: a ×',
    'items: 2 to any ×',
    'period: 30d ×',
    'total gt 100 ×',
    'total lt 900 ×',
    'Clear all',
  ])

  await chips.getByText('total gt 100').click()
  const rest = '?q=a&items=2..&period=30d&filter=total:lt:900&sort=total'
  await expectShown(page, MUI, rest)
  await expect(chips).toContainText('Filters (4)')
  await chips.getByText('Clear all').click()
  await expectShown(page, MUI, '?sort=total')
  await expect(chips).toHaveText('Filters (0)Clear all')
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await page.goBack()
  await expectShown(page, MUI, rest)
})

test('a period is a preset or two days', async ({ page }) => {
  await page.goto('/mui?page=2')
  const days = page.locator('[type=date]')
  const week = page.getByRole('button', { name: 'Last 7 days' })
  await week.click()
  await expectShown(page, MUI, '?period=7d')
  await expect(week).toHaveAttribute('aria-pressed', 'true')
  await expect(page.getByText('1–10 of 70')).toBeVisible()

  await days.first().fill('2026-03-01')
  await expectQuery(page, '?period=2026-03-01..')
  await days.last().fill('2026-03-02')
  await expectShown(page, MUI, '?period=2026-03-01..2026-03-02')
  await expect(page.getByText('1–10 of 20')).toBeVisible()
  await expect(week).toHaveAttribute('aria-pressed', 'false')
  await days.first().fill('')
  await days.last().fill('')
  await expectQuery(page, '')
})

test("PrimeVue's Slider follows the link, a drag and the keys", async ({ page }) => {
  await page.goto('/ranges?total=100..')
  const [low, high] = [page.getByRole('slider').first(), page.getByRole('slider').last()]
  await expect(low).toHaveAttribute('aria-valuenow', '100')
  await expect(high).toHaveAttribute('aria-valuenow', '500')
  await high.press('ArrowLeft')
  await expectQuery(page, '?total=100..499')

  // The handles may cross.
  const bar = (await page.locator('.p-slider').boundingBox())!
  await high.hover()
  await page.mouse.down()
  await page.mouse.move(bar.x - 10, bar.y, { steps: 5 })
  await page.mouse.up()
  await expectQuery(page, '?total=0..100')
  await low.press('End')
  await expectQuery(page, '')
})

test("PrimeVue's DatePicker writes the days that are picked or pasted", async ({ page }) => {
  await page.goto('/ranges?placed=2026-03-10..2026-03-12')
  const input = page.getByRole('combobox')
  await expect(input).toHaveValue('2026-03-10 - 2026-03-12')
  await input.click()
  await page.getByRole('dialog').getByText('15', { exact: true }).click()
  await expectQuery(page, '?placed=2026-03-15..')
  await page.getByRole('dialog').getByText('20', { exact: true }).click()
  await expectQuery(page, '?placed=2026-03-15..2026-03-20')
  await page.getByRole('button', { name: 'Clear' }).click()
  await expectQuery(page, '')

  await input.fill('2026-04-01 - 2026-04-15')
  await expectQuery(page, '?placed=2026-04-01..2026-04-15')
  await expect(input).toHaveValue('2026-04-01 - 2026-04-15')
})

test("PrimeVue's DatePicker opens on a link with no first day, which it cannot show", async ({ page }) => {
  await page.goto('/ranges?placed=..2026-03-12')
  await page.getByRole('combobox').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await expect(page.getByRole('combobox')).toHaveValue('')
})

for (const library of ['hook-form', 'vee-validate-4', 'vee-validate-5']) {
  test(`${library} names an invalid end, applies a valid form and follows Back`, async ({ page }) => {
    await page.goto(`/${library}?items=2..&page=3`)
    const input = (name: string) => page.locator(`[name="${name}"]`)
    const apply = page.getByRole('button', { name: 'Apply' })
    await expect(input('items.min')).toHaveValue('2')

    await input('q').fill('Ada')
    await input('items.max').fill('many')
    await apply.click()
    await expect(page.getByRole('alert')).toHaveText('items.max: expected an integer of at least 1, got "many"')
    await expectQuery(page, '?items=2..&page=3')
    await input('items.max').fill('5')
    await apply.click()
    await expectQuery(page, '?items=2..5&q=Ada')
    await input('items.min').fill('')
    await input('items.max').fill('')
    await apply.click()
    await expectQuery(page, '?q=Ada')

    await page.evaluate(() => history.go(-2))
    await expectQuery(page, '?items=2..&page=3')
    await expect(input('items.min')).toHaveValue('2')
    await expect(input('items.max')).toHaveValue('')
    await expect(input('q')).toHaveValue('')
  })
}
