import type { Page } from '@playwright/test'
import { costs, where } from './expected.ts'
import { button, chips, expect, expectProducts, expectQuery, facet, heading, queryView, test } from './fixtures.ts'

const boots = where(({ kind }) => kind.endsWith('boot'))

/** Opens the page with its timers stopped, so that a debounce ends only when the test says. */
async function openPaused(page: Page, query = './'): Promise<void> {
  await page.clock.install({ time: 0 })
  await page.goto(query)
  await expect(heading(page)).toBeVisible()
  await page.clock.pauseAt(3_600_000)
}

test('the query follows each keystroke, and the address and the products follow once typing pauses', async ({
  page,
}) => {
  await openPaused(page)
  for (const key of 'boot') {
    await page.getByRole('searchbox').press(key)
    await page.clock.runFor(300)
  }
  await expectProducts(page, where())
  await expect(queryView(page)).toHaveText(/^\?q=boot\s*Waiting$/)
  await expectQuery(page, '')

  await page.clock.runFor(200)
  await expectQuery(page, '?q=boot')
  await expect(queryView(page)).toHaveText(/^\?q=boot\s*In the URL$/)
  await page.clock.resume()
  await expectProducts(page, boots)

  await page.goBack()
  await expectQuery(page, '')
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await expectProducts(page, where())
})

test('a click takes a search that is still waiting with it, and Back undoes only the click', async ({ page }) => {
  await openPaused(page)
  await page.getByRole('searchbox').fill('boot')
  await facet(page, 'Marlo').click()
  await expectQuery(page, '?q=boot&brand=Marlo')
  await page.goBack()
  await expectQuery(page, '?q=boot')
})

test('a search typed just before a product opens is still there when it closes', async ({ page }) => {
  const { name } = where()[0]!
  await openPaused(page)
  await page.getByRole('searchbox').fill('boot')
  await button(page, name).click()
  await expectQuery(page, `?q=boot&${new URLSearchParams({ product: name })}`)
  await page.clock.resume()
  await button(page, 'Close').click()
  await expectQuery(page, '?q=boot')
  await expectProducts(page, boots)
  await page.goBack()
  await expectQuery(page, '')
})

test('a button that clears a typed filter does not wait for a pause', async ({ page }) => {
  await openPaused(page, '?q=boot&price=50..')
  await button(page, 'Remove “boot”').click()
  await expectQuery(page, '?price=50..')
  await page.clock.runFor(200)
  await button(page, 'Clear all').click()
  await expectQuery(page, '')
})

test('every word must match, in any order and letter case', async ({ page }) => {
  await page.goto('./')
  await page.getByRole('searchbox').pressSequentially('BOOT  teal ')
  await expectQuery(page, '?q=BOOT++teal+')
  await expectProducts(
    page,
    boots.filter(({ colour }) => colour === 'Teal'),
  )
})

test('typing in the middle of a search keeps the caret there', async ({ page }) => {
  await page.goto('?q=bt')
  await page.getByRole('searchbox').press('Home')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('oo')
  await expectQuery(page, '?q=boot')
})

test('search text stays text', async ({ page }) => {
  const text = '<i>50%</i> & a+b #日本'
  await page.goto('./')
  await page.getByRole('searchbox').fill(text)
  await expectQuery(page, `?${new URLSearchParams({ q: text })}`)
  await page.reload()
  await expect(page.getByRole('searchbox')).toHaveValue(text)
  await expect(chips(page)).toHaveText([`“${text}”`])
})

test('a price range includes its ends, and either may be open', async ({ page }) => {
  await page.goto('./')
  for (const [box, text, query, chip, rule] of [
    ['Min price', '100', '?price=100..', 'From €100', costs(100)],
    ['Max price', '120', '?price=100..120', '€100 to €120', costs(100, 120)],
    ['Min price', '', '?price=..120', 'Up to €120', costs(0, 120)],
  ] as const) {
    await page.getByLabel(box).fill(text)
    await expectQuery(page, query)
    await expectProducts(page, where(rule))
    await expect(chips(page)).toHaveText([chip])
  }
  await page.getByLabel('Max price').clear()
  await expectQuery(page, '')

  await page.goBack()
  await expect(page.getByLabel('Max price')).toHaveValue('120')
})

test('a half-typed price stays as typed', async ({ page }) => {
  await page.goto('./')
  const box = page.getByLabel('Min price')
  let typed = ''
  for (const key of '100.050') {
    await box.press(key)
    await expect(box).toHaveValue((typed += key))
    await expect(box).toHaveAttribute('aria-invalid', 'false')
  }
  await expectQuery(page, '?price=100.05..')
  await expectProducts(page, where(costs(100.05)))
})

test('an invalid price is marked, and changes nothing', async ({ page }) => {
  await page.goto('?price=90..')
  const box = page.getByLabel('Min price')
  for (const text of ['-', '-5', '.', '1e', '1e999', '1,000', '1..2', '€5', 'abc', 'NaN', 'Infinity', '0x10']) {
    await box.fill(text)
    await expect(box).toHaveValue(text)
    await expect(box).toHaveAttribute('aria-invalid', 'true')
    await expect(page.getByRole('alert')).toBeVisible()
    await expect(queryView(page).locator('code')).toHaveText('?price=90..')
  }
  await expect(page.getByLabel('Max price')).toHaveAttribute('aria-invalid', 'false')
  await expectProducts(page, where(costs(90)))
})

test('a price may have a decimal comma', async ({ page }) => {
  await page.goto('./')
  const box = page.getByLabel('Min price')
  await box.pressSequentially('79,50')
  await box.blur()
  await expectQuery(page, '?price=79.5..')
  await expect(box).toHaveValue('79,50')
  await expect(chips(page)).toHaveText(['From €79.50'])
  await expect(page.getByRole('alert')).toBeHidden()
})

test('a price that can be read two ways keeps its text and its message on leaving the box', async ({ page }) => {
  await page.goto('./')
  const box = page.getByLabel('Max price')
  await box.pressSequentially('1,000')
  await box.blur()
  await expect(queryView(page)).toContainText('In the URL')
  await expect(box).toHaveValue('1,000')
  await expect(page.getByRole('alert')).toHaveText('Write it like 1000 or 79.50')
})

test('Clear all also clears an invalid price', async ({ page }) => {
  await page.goto('?brand=Marlo')
  await page.getByLabel('Min price').fill('cheap')
  await button(page, 'Clear all').click()
  await expectQuery(page, '')
  await expect(page.getByLabel('Min price')).toHaveValue('')
  await expect(page.getByRole('alert')).toBeHidden()
})

test('odd but valid prices are written in a form that reads back', async ({ page }) => {
  await page.goto('./')
  for (const [text, query] of [
    ['.5', '?price=0.5..'],
    ['-0', '?price=0..'],
    [' 007 ', '?price=7..'],
    ['1000000000000000000000', '?price=1e21..'],
    ['  ', ''],
  ] as const) {
    await page.getByLabel('Min price').fill(text)
    await expectQuery(page, query)
  }
})

test('a maximum below the minimum matches nothing, and has a hint', async ({ page }) => {
  await page.goto('?price=100..')
  await page.getByLabel('Max price').press('1')
  await expect(heading(page)).toHaveText('0 products')
  await expect(page.getByRole('alert')).toHaveText('Min is above max')
  await page.keyboard.type('50')
  await expectProducts(page, where(costs(100, 150)))
  await expect(page.getByRole('alert')).toBeHidden()
})

test('after leaving the shop in mid-word, Back shows boxes that agree with the state', async ({ page }) => {
  await openPaused(page)
  await page.getByRole('searchbox').pressSequentially('boot')
  await page.getByLabel('Min price').pressSequentially('50')
  await page.goto('/api/product')
  // The test's clock hides from `remember` that the next load is by Back, so it would bring the text back itself.
  await page.evaluate(() => localStorage.clear())
  await page.clock.resume()
  await page.goBack()
  await expectProducts(page, where())
  await expectQuery(page, '')
  await expect(page.getByRole('searchbox')).toHaveValue('')
  await expect(page.getByLabel('Min price')).toHaveValue('')
})
