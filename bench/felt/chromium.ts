// What a user waits for on the MUI grid of docs/grids.md, with 100 rows in the document.
import type { RequestListener } from 'node:http'
import type { Page } from '@playwright/test'
import { findOrders } from '../../e2e/pages/grids/tests/server.ts'
import { withChromium } from '../in-chromium.ts'
import { printTable } from '../table.ts'
import { pageScripts } from './scripts.ts'
import { open, turnPage, typeWord } from './user.ts'

const ROUNDS = Number(process.env['ROUNDS'] ?? 15)
const WARM_UP = 4

const WAITS: [label: string, prefetch: boolean, act: (page: Page) => Promise<number | number[]>][] = [
  ['from a click on the pager to its request', true, turnPage],
  ['the same, without `usePrefetchQuery`', false, turnPage],
  ['from a key in the search box to its paint', true, typeWord],
]

const respond: RequestListener = ({ url = '' }, response) => {
  if (url.startsWith('/api/')) return response.end(JSON.stringify(findOrders(url)))
  // These headers give the page a clock that counts in 5 µs, where others count in 100.
  response.writeHead(200, {
    'content-type': 'text/html',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  })
  return response.end('<!doctype html><div id="root" style="display: flex; flex-direction: column"></div>')
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1]!

const { version, result } = await withChromium(respond, async (browser, origin) => {
  const rows = []
  for (const [label, prefetch, act] of WAITS) {
    const contenders: { page: Page; times: number[] }[] = []
    for (const script of await pageScripts({ prefetch })) {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
      await open(page, origin, script)
      contenders.push({ page, times: [] })
    }
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      // Each goes first equally often, for either direction of the pager.
      for (const { page, times } of round & 2 ? contenders : contenders.toReversed()) {
        const waited = await act(page)
        if (round >= 0) times.push(...[waited].flat())
      }
    }
    for (const { page } of contenders) await page.close()
    const [querent = NaN, nuqs = NaN] = contenders.map(({ times }) => median(times))
    rows.push([label, querent.toFixed(1), nuqs.toFixed(1), (querent / nuqs).toFixed(2)])
  }
  return rows
})
printTable(`On a heavy grid, in Chromium ${version}`, ['Milliseconds', 'Querent', 'nuqs', 'Querent ÷ nuqs'], result)
