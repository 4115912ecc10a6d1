// What a user does on the page, with the browser's own input events.
import type { Page } from '@playwright/test'
import { findOrders } from '../../e2e/pages/grids/tests/server.ts'

const FIRST_PAGE = '?size=100'

export async function open(page: Page, origin: string, content: string): Promise<void> {
  await page.goto(origin + FIRST_PAGE)
  await page.addScriptTag({ content })
  await shown(page, FIRST_PAGE)
}

/** Turns to the second page, or back from it. Gives the time until the request. */
export async function turnPage(page: Page): Promise<number> {
  const onwards = !page.url().includes('page=2')
  await page.locator(`[aria-label="Go to ${onwards ? 'next' : 'previous'} page"]`).hover()
  await page.mouse.down()
  const waited = await time(page, 'clickToRequest', () => page.mouse.up())
  await shown(page, onwards ? `${FIRST_PAGE}&page=2` : FIRST_PAGE)
  return waited
}

/** Types a word, and deletes it before its debounce ends. Gives the time until each key's paint. */
export async function typeWord(page: Page): Promise<number[]> {
  const search = page.locator('[type=search]')
  await search.focus()
  const waited = []
  for (const key of 'Brook') {
    // A person's keys fall anywhere between two frames.
    waited.push(
      await time(page, 'keyToPaint', () =>
        page.waitForTimeout(Math.random() * 17).then(() => page.keyboard.press(key)),
      ),
    )
  }
  await search.clear()
  await shown(page, FIRST_PAGE)
  return waited
}

async function time(page: Page, stopwatch: string, act: () => Promise<void>): Promise<number> {
  await page.evaluate(`bench.idle().then(() => void (window.measured = bench.${stopwatch}()))`)
  await act()
  return page.evaluate<number>('measured')
}

/** Waits until all the rows of this query are in the document, and the page is at rest. */
async function shown(page: Page, query: string): Promise<void> {
  const hasRows = (ids: string) =>
    [...document.querySelectorAll('[role=gridcell][data-field=id]')].map((cell) => cell.textContent).join() === ids &&
    !document.querySelector('[role=progressbar]')
  await page.waitForFunction(
    hasRows,
    findOrders(query)
      .rows.map(({ id }) => id)
      .join(),
  )
  await page.evaluate('bench.idle()')
}
