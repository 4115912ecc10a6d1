import { expect } from '@playwright/test'
import { test } from './fixtures.ts'

test('renders a link on the server, and hydrates it untouched', async ({ table, request, baseURL }) => {
  const link = '?q=p&brand=hoka&price=30..&sort=brand,-price&size=2&page=2'
  expect(await (await request.get(baseURL + link)).text()).toContain('<output>p8 p6</output>')
  await table.open(link)
  await table.flush()
  await table.shows('p8 p6', link)
  await expect(table.box('Search')).toHaveValue('p')
  await expect(table.box('Min')).toHaveValue('30')
})

test('stays on page 3 when rows arrive later', async ({ table }) => {
  await table.open('?page=3')
  await table.click('Drop rows')
  await table.shows('', '?page=3')
  await table.click('Load rows')
  await table.flush()
  await table.shows('p7 p8 p9', '?page=3')
})

test('makes one history entry of each click, and Back restores each', async ({ table, page }) => {
  const steps = [
    ['Next', [], 'p4 p5 p6', '?page=2'],
    ['Sort by brand', [], 'p1 p3 p5', '?sort=brand'],
    ['Sort by price', ['Shift'], 'p1 p3 p5', '?sort=brand,price'],
    ['Sort by price', ['Shift'], 'p11 p9 p7', '?sort=brand,-price'],
    ['Next', [], 'p5 p3 p1', '?sort=brand,-price&page=2'],
    ['Next', [], 'p12 p10 p8', '?sort=brand,-price&page=3'],
    ['Five a page', [], 'p1 p12 p10 p8 p6', '?sort=brand,-price&page=2&size=5'],
    ['Only hoka', [], 'p12 p10 p8 p6 p4', '?sort=brand,-price&size=5&brand=hoka'],
  ] as const
  await table.open('')
  const entries = await table.entries()
  for (const [button, modifiers, rows, search] of steps) {
    await table.click(button, ...modifiers)
    await table.shows(rows, search)
  }
  expect(await table.entries()).toBe(entries + steps.length)

  for (const [, , rows, search] of steps.toReversed()) {
    await table.shows(rows, search)
    await page.goBack()
  }
  await table.shows('p1 p2 p3', '')
})

test('filters at once by a search whose write is debounced, and returns to the first page', async ({ table }) => {
  await table.open('?page=3')
  await table.box('Search').pressSequentially('p1')
  await table.shows('p1 p10 p11', '?page=3')
  expect(await table.flush()).toBe('written')
  await table.shows('p1 p10 p11', '?q=p1')
})

test('keeps what is typed into a filter, and writes what is valid', async ({ table }) => {
  await table.open('')
  const min = table.box('Min')
  for (const [key, text, search] of [
    ['2', '2', ''],
    ['5', '25', '?price=25..'],
    ['.', '25.', '?price=25..'],
    ['0', '25.0', '?price=25..'],
    ['5', '25.05', '?price=25.05..'],
    ['x', '25.05x', '?price=25.05..'],
  ] as const) {
    await min.press(key)
    await table.flush()
    await expect(min).toHaveValue(text)
    expect(await table.query()).toBe(search)
  }
  await min.clear()
  await table.box('Max').pressSequentially('20')
  await table.shows('p1 p2', '?price=..20')
  await table.box('Max').clear()
  await table.shows('p1 p2 p3', '')
})

test('filters by a column that is not mapped, outside the URL', async ({ table }) => {
  await table.open('')
  await table.box('Name').pressSequentially('p1')
  await table.click('Only hoka')
  await table.shows('p10 p12', '?brand=hoka')
})
