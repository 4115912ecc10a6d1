import type { Page } from '@playwright/test'
import { GET } from '../examples/getting-started/server.ts'
import { expect, expectQuery, stopClock, test } from './fixtures.ts'

const button = (page: Page, name: string) => page.getByRole('button', { name })

async function expectPage(page: Page, query: string, names: string): Promise<void> {
  await expectQuery(page, query)
  await expect(page.locator('td:first-child')).toHaveText(names.split(', '))
}

test.beforeEach(({ api }) => {
  api.answer = GET
})

for (const framework of ['react', 'vue']) {
  const url = `/${framework}/getting-started`

  test(`${framework}: the first filter writes the address, and survives a reload`, async ({ page }) => {
    await page.goto(`/${framework}/filter`)
    await expect(page.getByRole('paragraph')).toHaveText('boots, clogs, sandals')
    await page.getByRole('textbox').pressSequentially('boo')
    await expectQuery(page, '?q=boo')
    await page.reload()
    await expect(page.getByRole('textbox')).toHaveValue('boo')
    await expect(page.getByRole('paragraph')).toHaveText('boots')
  })

  test(`${framework}: after leaving in mid-word, Back restores no text that the address lacks`, async ({ page }) => {
    await page.goto(url)
    await page.getByRole('searchbox').focus()
    await stopClock(page)
    await page.getByRole('searchbox').fill('trail')
    await page.getByLabel('Price, min').fill('60')
    await page.goto(`/${framework}/filter`)
    await page.clock.resume()
    await page.goBack()
    await expectPage(page, '', 'Trail 1, Road 1, Boot 1, Sandal 1, Trail 2')
    await expect(page.getByRole('searchbox')).toHaveValue('')
    await expect(page.getByLabel('Price, min')).toHaveValue('')
  })

  test(`${framework}: the page filters, sorts and turns, and Back undoes each click`, async ({ page }) => {
    const steps = [
      [button(page, 'Next'), '?page=2', 'Road 2, Boot 2, Sandal 2, Trail 3, Road 3'],
      [page.getByLabel('Hoka'), '?brand=Hoka', 'Trail 2, Road 2, Boot 2, Sandal 2'],
      [page.getByLabel('Altra'), '?brand=Hoka&brand=Altra', 'Trail 1, Road 1, Boot 1, Sandal 1, Trail 2'],
      [button(page, 'price'), '?brand=Hoka&brand=Altra&sort=price', 'Trail 1, Trail 2, Road 1, Road 2, Boot 1'],
      [button(page, 'price'), '?brand=Hoka&brand=Altra&sort=-price', 'Sandal 2, Sandal 1, Boot 2, Boot 1, Road 2'],
      [button(page, 'Next'), '?brand=Hoka&brand=Altra&sort=-price&page=2', 'Road 1, Trail 2, Trail 1'],
    ] as const

    await page.goto(url)
    await expect(button(page, 'Previous')).toBeDisabled()
    for (const [control, query, names] of steps) {
      await control.click()
      await expectPage(page, query, names)
    }
    await expect(button(page, 'Next')).toBeDisabled()
    await expect(page.locator('[aria-sort=descending]')).toHaveText('price')

    for (const [, query, names] of steps.toReversed().slice(1)) {
      await page.goBack()
      await expectPage(page, query, names)
    }
    await expect(page.getByLabel('Hoka')).not.toBeChecked()
    await button(page, 'Previous').click()
    await expectPage(page, '', 'Trail 1, Road 1, Boot 1, Sandal 1, Trail 2')
  })

  test(`${framework}: typing a search and a price makes one request, and a wrong price none`, async ({ page, api }) => {
    await page.goto(`${url}?page=3`)
    await expectPage(page, '?page=3', 'Boot 3, Sandal 3')

    await stopClock(page)
    await page.getByRole('searchbox').pressSequentially('trail')
    await page.getByLabel('Price, min').pressSequentially('60.50')
    await page.clock.resume()
    await expectPage(page, '?q=trail&price=60.5..', 'Trail 2, Trail 3')
    await expect(page.getByLabel('Price, min')).toHaveValue('60.50')

    await page.getByLabel('Price, max').press('x')
    await expect(page.getByRole('alert')).toHaveText(/^price: expected /)
    await page.getByLabel('Price, max').fill('5')
    await expect(page.getByText('No products')).toBeVisible()
    await expect(page.getByRole('alert')).toBeEmpty()
    expect(api.states).toMatchObject([{ page: 3 }, { price: { max: null } }, { price: { max: 5 } }])
  })

  test(`${framework}: a failed request is shown once TanStack Query has stopped retrying`, async ({ page, api }) => {
    api.answer = () => new Response(null, { status: 500 })
    await page.goto(url)
    await expect(async () => {
      await page.clock.fastForward(10_000)
      expect(await page.getByRole('alert').textContent()).toBe('The server answered 500')
    }).toPass({ intervals: [50] })
  })
}
