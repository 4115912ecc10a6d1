import { test } from '@playwright/test'
import { eventually } from '../../../e2e/harness/app.ts'
import { withWebKit, type WebKit } from '../../../e2e/harness/webkit.ts'
import { brand, where } from './expected.ts'

const ESCAPE = '\uE00C'
const PRESS = [
  { type: 'pointerDown', button: 0 },
  { type: 'pointerUp', button: 0 },
]

/** Clicks at the middle of what `find` gives in the page. */
async function click(webkit: WebKit, find: () => DOMRect): Promise<void> {
  const { x, y, width, height } = await webkit.evaluate(find)
  const move = { type: 'pointerMove', x: Math.round(x + width / 2), y: Math.round(y + height / 2) }
  await webkit.act('pointer', move, ...PRESS)
}

const firstProduct = () => document.querySelector('[data-product]')!.getBoundingClientRect()
const priceHeader = () => document.querySelector('th:last-child button')!.getBoundingClientRect()
const closeButton = () => document.querySelector('[aria-label=Close]')!.getBoundingClientRect()
const backdrop = () => new DOMRect(5, 5)

const shown = () => ({
  query: location.search,
  first: document.querySelector('[data-product]')?.textContent,
  dialog: document.querySelector('dialog[open]:has(dl) h2')?.textContent ?? null,
})

test('however the dialog closes, Back then leads to the list before', ({ baseURL }) =>
  withWebKit(async (webkit) => {
    const marlo = where(brand('Marlo'))
    const { name } = marlo.toSorted((a, b) => a.price - b.price)[0]!
    const unsorted = { query: '?brand=Marlo', first: marlo[0]!.name, dialog: null }
    const sorted = { query: '?brand=Marlo&sort=price', first: name, dialog: null }
    const opened = { query: `${sorted.query}&${new URLSearchParams({ product: name })}`, first: name, dialog: name }
    const expectShown = (expected: object) => eventually(() => webkit.evaluate(shown)).toEqual(expected)

    await webkit.goto(baseURL + unsorted.query)
    await expectShown(unsorted)
    await click(webkit, priceHeader)
    await expectShown(sorted)

    for (const close of [
      () => webkit.back(),
      () => click(webkit, closeButton),
      () => click(webkit, backdrop),
      () => webkit.act('key', { type: 'keyDown', value: ESCAPE }, { type: 'keyUp', value: ESCAPE }),
    ]) {
      await click(webkit, firstProduct)
      await expectShown(opened)
      await close()
      await expectShown(sorted)
      await eventually(() => webkit.evaluate(() => document.activeElement?.textContent)).toBe(name)
    }
    await webkit.back()
    await expectShown(unsorted)
  }))
