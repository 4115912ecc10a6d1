import { expect, expectQuery, stopClock, test } from './fixtures.ts'

for (const framework of ['react', 'vue']) {
  test(`${framework}: a search waits for a pause, but not after Enter or Clear`, async ({ page }) => {
    await page.goto(`/${framework}/search?page=2`)
    const box = page.getByRole('searchbox')
    await box.focus()
    await stopClock(page)
    await box.pressSequentially('boot')
    await page.clock.runFor(200)
    await expect(box).toHaveValue('boot')
    await expectQuery(page, '?page=2')
    await page.clock.runFor(100)
    await expectQuery(page, '?q=boot')

    await page.clock.runFor(1000)
    await box.press('s')
    await box.press('Enter')
    await expectQuery(page, '?q=boots')

    await page.clock.runFor(1000)
    await page.getByRole('button').click()
    await expectQuery(page, '')
  })

  test(`${framework}: a bounded number passes through 2 on its way to 25`, async ({ page }) => {
    await page.goto(`/${framework}/page-size`)
    const box = page.getByRole('spinbutton')
    await box.clear()
    await expect(box).toHaveValue('')
    await box.press('2')
    await expect(box).toHaveValue('2')
    await expect(page.getByRole('alert')).toHaveText(/^size: expected an integer/)
    await box.press('5')
    await expectQuery(page, '?size=25')
    await expect(page.getByRole('alert')).toBeEmpty()

    await box.press('0')
    await expect(box).toHaveValue('250')
    await box.blur()
    await expect(box).toHaveValue('250')
    await expect(page.getByRole('alert')).toHaveText(/^size: expected an integer/)
    await expectQuery(page, '?size=25')
  })
}

test('react: a chip removes its own filter at once, and Clear all leaves other parameters', async ({ page }) => {
  await page.goto('/react/chips?q=boot&brand=hoka&brand=altra&sort=price&page=2&ref=mail')
  await expect(page.getByRole('button')).toHaveText(['Remove boot', 'Remove hoka', 'Remove altra', 'Clear all'])
  await stopClock(page)
  await page.getByRole('button', { name: 'Remove boot' }).click()
  await expectQuery(page, '?brand=hoka&brand=altra&sort=price&ref=mail')
  await page.clock.resume()
  await page.getByRole('button', { name: 'Remove hoka' }).click()
  await expectQuery(page, '?brand=altra&sort=price&ref=mail')
  await page.getByRole('button', { name: 'Clear all' }).click()
  await expectQuery(page, '?sort=price&ref=mail')
})
