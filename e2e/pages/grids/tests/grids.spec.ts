import { expect, expectQuery, test } from './fixtures.ts'
import { expectRows, expectShown, GRIDS, header, MUI, nextPage, sortBy } from './grids.ts'

for (const [name, grid] of Object.entries(GRIDS)) {
  test.describe(name, () => {
    test('a sort returns to the first page, and Back restores the page', async ({ page, requests }) => {
      await page.goto(`${grid.path}?page=2`)
      await expectShown(page, grid, '?page=2')
      await nextPage(page)
      await expectShown(page, grid, '?page=3')
      await sortBy(page, 'total')
      await expectShown(page, grid, '?sort=total')
      await nextPage(page)
      await expectShown(page, grid, '?sort=total&page=2')
      expect(requests).toEqual(['?page=2', '?page=3', '?sort=total', '?sort=total&page=2'])

      await page.goBack()
      await expectShown(page, grid, '?sort=total')
      await page.goBack()
      await expectShown(page, grid, '?page=3')
      await expect(header(page, 'total')).toHaveAttribute('aria-sort', 'none')
      await page.evaluate(() => history.go(2))
      await expectShown(page, grid, '?sort=total&page=2')
      await expect(header(page, 'total')).toHaveAttribute('aria-sort', 'ascending')
      // A grid that reset its page a moment later would have spoilt this step.
      await nextPage(page)
      await expectShown(page, grid, '?sort=total&page=3')
    })

    test('a link with more than the grid can show is left as it is', async ({ page, requests }) => {
      const query = '?filter=total:gt:100&filter=total:lt:900&sort=-customer,total&page=4'
      await page.goto(grid.path + query)
      await expectShown(page, grid, query)
      await expect(header(page, 'customer')).toHaveAttribute('aria-sort', 'descending')
      await nextPage(page)
      await expectShown(page, grid, query.replace('page=4', 'page=5'))
      expect(requests).toHaveLength(2)
    })

    test('an operator waits for its value, also after the value is deleted', async ({ page, requests }) => {
      await page.goto(`${grid.path}?sort=total`)
      await expectShown(page, grid, '?sort=total')
      const input = await grid.openFilter(page)
      await grid.chooseOperator(page, 'less than')
      async function enter(text: string): Promise<void> {
        await input.fill(text)
        if (grid.path === '/primevue') await input.blur()
      }

      await enter('5.0')
      await expectShown(page, grid, '?sort=total&filter=total:lt:5')
      await expect(input).toHaveValue('5.0')
      expect(requests).toEqual(['?sort=total', '?filter=total:lt:5&sort=total'])
      await enter('')
      await expectShown(page, grid, '?sort=total')
      await enter('7')
      await expectShown(page, grid, '?sort=total&filter=total:lt:7')

      await page.evaluate(() => history.go(-2))
      await expectShown(page, grid, '?sort=total&filter=total:lt:5')
      await expect(input).toHaveValue('5')
    })

    test('Back from a filter with few rows restores a page beyond them', async ({ page }) => {
      await page.goto(`${grid.path}?page=9`)
      await expectShown(page, grid, '?page=9')
      const input = await grid.openFilter(page)
      await input.fill('996')
      await input.blur()
      await expectShown(page, grid, '?filter=total:gt:996')
      await page.goBack()
      await expectShown(page, grid, '?page=9')
      await expect(input).toHaveValue('')
    })

    if (grid.addsSort) {
      test('sorts by several columns, in the order of the clicks', async ({ page }) => {
        await page.goto(grid.path)
        await sortBy(page, 'total')
        await expectShown(page, grid, '?sort=total')
        await sortBy(page, 'customer', grid.addsSort)
        await expectShown(page, grid, '?sort=total,customer')
        await sortBy(page, 'customer', grid.addsSort)
        await expectShown(page, grid, '?sort=total,-customer')
        await page.goBack()
        await expect(header(page, 'customer')).toHaveAttribute('aria-sort', 'ascending')
      })
    }

    if (grid.expectPage) {
      test('takes a new page size', async ({ page }) => {
        await page.goto(`${grid.path}?page=3`)
        await expectShown(page, grid, '?page=3')
        await page.getByRole('combobox', { name: /rows per page/i }).click()
        await page.getByRole('option', { name: '25' }).click()
        await expectShown(page, grid, '?size=25')
      })
    }
  })
}

test('two tables keep their own sorting and page', async ({ page }) => {
  await page.goto('/two-tables?page=2')
  const tables = page.locator('.MuiDataGrid-root')
  await sortBy(tables.last(), 'total')
  await nextPage(tables.last())
  await expectQuery(page, '?page=2&b.sort=total&b.page=2')
  await expectRows(tables.first(), MUI, '?page=2')
  await sortBy(tables.first(), 'customer')
  await expectQuery(page, '?b.sort=total&b.page=2&sort=customer')
  await expectRows(tables.first(), MUI, '?sort=customer')
  await expectRows(tables.last(), MUI, '?sort=total&page=2')
})
