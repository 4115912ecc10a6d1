import { expect } from '@playwright/test'
import type { Table } from 'react-table-8'
import { test } from './fixtures.ts'

/** The page's table. What these tests call is the same in both versions. */
declare const table: Table<unknown>

const ALL = 'al bo cy dee'

test('filters each column in the way that its field calls for', async ({ table: view, page, request, baseURL }) => {
  expect(await (await request.get(`${baseURL}/people?age=33`)).text()).toContain('<output>bo dee</output>')
  await view.open(`${baseURL}/people`)
  for (const [link, rows] of [
    ['?age=33', 'bo dee'],
    ['?floor=1&floor=3', 'bo dee'],
    ['?floor=2', 'cy'],
    ['?team=web&team=hr', 'al dee'],
    ['?tag=red', 'bo dee'],
    ['?born=1993-06-01..2023-01-31', 'bo cy'],
    ['?born=..1993-05-01', 'al dee'],
    ['?seen=2023-01-31T12:00:00Z', 'cy'],
    ['?active=false', 'ex'],
    // This column has a `filterFn` of its own.
    ['?city=york', 'dee'],
  ] as const) {
    await page.evaluate((link) => history.pushState(null, '', link), link)
    await view.shows(rows, link)
  }
})

test('keeps a number filter beside another, and follows the URL while one is typed', async ({
  table: view,
  page,
  baseURL,
}) => {
  const filter = (id: string, value: unknown) =>
    page.evaluate(({ id, value }) => table.getColumn(id)!.setFilterValue(value), { id, value })

  await view.open(`${baseURL}/people/manual?age=33`)
  await filter('team', ['ops'])
  await view.shows('al bo cy dee ex', '?age=33&team=ops')

  await view.open(`${baseURL}/people?age=33`)
  await filter('team', ['ops'])
  await view.shows('bo', '?age=33&team=ops')
  await filter('team', [])
  for (const [entry, rows, link] of [
    ['03', 'cy', '?age=3'],
    ['03x', 'cy', '?age=3'],
    [133, 'al', '?age=133'],
    ['', ALL, ''],
    ['-', ALL, ''],
  ] as const) {
    await filter('age', entry)
    await view.shows(rows, link)
    expect(await page.evaluate(() => table.getColumn('age')!.getFilterValue() ?? '')).toBe(entry)
  }
})

test("returns to the schema's defaults on each reset", async ({ table: view, page, baseURL }) => {
  await view.open(`${baseURL}/people`)
  for (const [reset, before, shown, after, rows] of [
    ['resetPagination', '?page=2&size=2', 'cy dee', '', ALL],
    ['resetPageSize', '?page=2&size=2', 'cy dee', '', ALL],
    ['resetPageIndex', '?page=2&size=2', 'cy dee', '?size=2', 'al bo'],
    ['resetSorting', '?sort=-name', 'dee cy bo al', '', ALL],
    ['resetGlobalFilter', '?q=leeds', 'bo', '', ALL],
    ['resetColumnFilters', '?age=33&active=false', 'ex', '', ALL],
    ['reset', '?q=e&age=33&sort=-name&size=2&ref=mail', 'dee bo', '?ref=mail', ALL],
  ] as const) {
    await page.evaluate((link) => history.pushState(null, '', link), before)
    await view.shows(shown, before)
    await page.evaluate((reset) => table[reset](), reset)
    await view.shows(rows, after)
  }

  await page.evaluate(() => table.resetSorting(true))
  await view.shows('dee cy bo al', '?ref=mail&sort=')
})

test("keeps the app's own options, and resets what the URL does not hold", async ({ table: view, page, baseURL }) => {
  const seen = () =>
    page.evaluate(() => {
      const column = table.getColumn('seen')!
      return [column.getIsVisible(), column.getSize(), table.getColumn('age')!.getFilterValue()]
    })

  await view.open(`${baseURL}/people`)
  expect(await seen()).toEqual([false, 77, undefined])
  await page.evaluate(() => {
    table.getColumn('seen')!.toggleVisibility(true)
    table.getColumn('age')!.setFilterValue('x')
    table.getColumn('name')!.setFilterValue('o')
  })
  await view.shows('bo', '')
  expect(await seen()).toEqual([true, 77, 'x'])
  await page.evaluate(() => table.reset())
  await view.shows(ALL, '')
  expect(await seen()).toEqual([false, 77, undefined])
})
