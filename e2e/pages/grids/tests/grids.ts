import type { Locator, Page } from '@playwright/test'
import { expect, expectQuery } from './fixtures.ts'
import { findOrders } from './server.ts'

/** How a user works one kit's grid. */
export interface Grid {
  readonly path: string
  /** The cells of the `id` column. */
  readonly ids: string
  /** The key that adds a column to the sorting, if the kit has one. */
  readonly addsSort?: 'Shift' | 'Control'
  /** What the kit's own pager says of its place, if it has one. */
  readonly expectPage?: (page: Page, number: number) => Promise<void>
  /** Shows the filter of the `total` column, and gives its input. */
  readonly openFilter: (page: Page) => Promise<Locator>
  readonly chooseOperator: (page: Page, label: string) => Promise<void>
}

export const header = (scope: Page | Locator, name: string) =>
  scope.getByRole('columnheader').filter({ hasText: new RegExp(name, 'i') })

export const sortBy = (scope: Page | Locator, name: string, modifier?: Grid['addsSort']) =>
  header(scope, name)
    .getByText(name)
    .click({ modifiers: modifier ? [modifier] : [] })

export const nextPage = (scope: Page | Locator) => scope.getByRole('button', { name: /next page/i }).click()

export async function expectRows(scope: Page | Locator, grid: Grid, query: string): Promise<void> {
  // AG Grid places its rows by style, in any order of the document.
  const fromTheTop = (cells: Element[]) =>
    cells
      .toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map((cell) => Number(cell.textContent))
  await expect
    .poll(() => scope.locator(grid.ids).evaluateAll(fromTheTop))
    .toEqual(findOrders(query).rows.map(({ id }) => id))
}

/** The address, the rows and the pager all stand for this query. */
export async function expectShown(page: Page, grid: Grid, query: string): Promise<void> {
  await expectQuery(page, query)
  await expectRows(page, grid, query)
  await grid.expectPage?.(page, Number(new URLSearchParams(query).get('page') ?? 1))
}

export const MUI: Grid = {
  path: '/mui',
  ids: '[role=gridcell][data-field=id]',
  async expectPage(page, number) {
    const size = Number(new URL(page.url()).searchParams.get('size') ?? 10)
    await expect(page.locator('.MuiTablePagination-displayedRows')).toHaveText(
      new RegExp(`^${(number - 1) * size + 1}–`),
    )
  },
  async openFilter(page) {
    await header(page, 'total').hover()
    await page.getByRole('button', { name: 'total column menu' }).click()
    await page.getByRole('menuitem', { name: 'Filter' }).click()
    return page.getByRole('textbox', { name: 'Value' })
  },
  async chooseOperator(page, label) {
    await page.getByRole('combobox', { name: 'Operator' }).click()
    await page.getByRole('option', { name: label }).click()
    await expect(page.getByRole('listbox')).toBeHidden()
  },
}

const AG_GRID: Grid = {
  path: '/ag-grid',
  ids: '[role=gridcell][col-id=id]',
  addsSort: 'Shift',
  async openFilter(page) {
    await header(page, 'total').locator('.ag-header-cell-filter-button').click()
    return page.getByLabel('Filter Value').first()
  },
  async chooseOperator(page, label) {
    await page.getByRole('combobox', { name: 'Filtering operator' }).click()
    await page.getByRole('option', { name: label }).click()
  },
}

const PRIMEVUE: Grid = {
  path: '/primevue',
  ids: 'tbody td:first-child',
  addsSort: 'Control',
  expectPage: (page, number) => expect(page.locator('[aria-current=page]')).toHaveText(`${number}`),
  openFilter: async (page) => page.getByRole('textbox', { name: 'Total' }),
  async chooseOperator(page, label) {
    await page.getByRole('button', { name: 'Show Filter Menu' }).click()
    await page.getByText(label).click()
  },
}

export const GRIDS = { 'MUI X DataGrid': MUI, 'AG Grid': AG_GRID, "PrimeVue's DataTable": PRIMEVUE }
