import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { keep } from '../../extensions/index.ts'
import { clear, set } from '../../params/index.ts'
import { defineSchema, integer, list, text } from '../../schema/index.ts'
import { createStore, memoryHistory } from '../../store/index.ts'
import { createHref } from './href.ts'

const shop = defineSchema(
  { q: text(), brand: list(text()), page: integer({ default: 1 }) },
  { resets: { page: ['q', 'brand'] } },
)

function hrefAt(url, options) {
  const store = createStore(memoryHistory(url), options)
  return createHref(store, store.getSnapshot(), shop)
}

it.each([
  [{ page: 2 }, '/shop?sig=a%20b&page=2'],
  [{ q: 'a' }, '/shop?sig=a%20b&q=a'],
  [shop.toggle('brand', 'hoka'), '/shop?sig=a%20b&brand=hoka'],
  [[set('x', 1), set('y', 2)], '/shop?sig=a%20b&page=3&x=1&y=2'],
  [clear(), '/shop'],
])('makes a link on this page, with resets applied and no fragment: case %#', (change, expected) => {
  expect(hrefAt('https://shop.example/shop?sig=a%20b&page=3#top')(change)).toBe(expected)
})

it("starts a link to another page from that address's own query and fragment", () => {
  expect(hrefAt('/a?q=x')({ brand: ['hoka'] }, '/shop?ref=a%20b&page=3#list')).toBe('/shop?ref=a%20b&brand=hoka#list')
})

it("spells new pairs as the store's writes do", () => {
  expect(hrefAt('/shop', { readable: true })({ q: 'a,b' })).toBe('/shop?q=a,b')
})

it('takes kept names to other pages, and not to other sites', () => {
  const href = hrefAt('/a?lang=fr&q=x', { extensions: [keep('lang')] })
  expect(['/b', '/b?lang=de', 'https://other.example/', '//other.example/'].map((to) => href({ page: 2 }, to))).toEqual(
    ['/b?page=2&lang=fr', '/b?lang=de&page=2', 'https://other.example/?page=2', '//other.example/?page=2'],
  )
})

it.each(['//other.example', '/\\other.example'])('stays on the site at the path %s', (path) => {
  const here = `https://shop.example${path}`
  expect(new URL(hrefAt(here)({ page: 2 }), here).href).toBe(new URL(`${here}?page=2`).href)
})

it('leaves out a path that is not known', () => {
  const store = createStore(memoryHistory('/items/[id]'))
  expect(createHref(store, { ...store.getSnapshot(), ready: false })(set('page', 2))).toBe('?page=2')
})

it('throws what the update would', () => {
  expect(() => hrefAt('/shop')({ page: 1.5 })).toThrow('page: expected an integer, got 1.5')
})

it('leads to the address that the update would write', async () => {
  const patch = fc.record(
    { q: fc.string(), brand: fc.array(fc.string().filter((item) => item.trim())), page: fc.nat() },
    { requiredKeys: [] },
  )
  await fc.assert(
    fc.asyncProperty(fc.array(patch, { maxLength: 4 }), async (patches) => {
      const history = memoryHistory('/shop?sig=a%20b')
      const store = createStore(history, { readable: true })
      for (const change of patches) {
        const link = createHref(store, store.getSnapshot(), shop)(change)
        await store.update(shop.set(change))
        expect(link).toBe(history.url)
      }
    }),
  )
})
