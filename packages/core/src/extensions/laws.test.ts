// @vitest-environment jsdom
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { fromUrl, parse, sort } from '../params/index.ts'
import { createBrowser, EXTENSION_COUNT, SCHEMAS, session, sessionOfLinks, take, updateOf } from './testing/browser.ts'
import { createModel } from './testing/model.ts'
import { useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

const INDEXES = Array.from({ length: EXTENSION_COUNT }, (_, at) => at)
const anyOrder = fc.shuffledSubarray(INDEXES, { minLength: EXTENSION_COUNT })

/** Opens a session's first tab and takes its steps, each to its end. `before` and `after` see every step. */
async function play({ sticky, url, steps }, order, { before, after } = {}) {
  const browser = createBrowser({ order, sticky })
  browser.openTab(url)
  await browser.rest()
  for (const step of steps) {
    before?.(browser, step)
    take(browser, step)
    await browser.rest()
    after?.(browser, step)
  }
  expect(browser.errors).toEqual([])
  browser.close()
}

it('gives, by a link, the state that its update would: in this tab or a new one, whatever is remembered', async () => {
  let expected
  function before(browser, { type, change, address }) {
    if (type !== 'href') return
    const schema = SCHEMAS[change.schema]
    // On another page, an update would start from the address with the kept names.
    const start = address ? fromUrl(browser.href(schema)([], address)) : browser.tab.store.get()
    expected = schema.read(updateOf(change)(start))
  }
  function after({ tab }, { type, change }) {
    if (type !== 'href') return
    const schema = SCHEMAS[change.schema]
    const query = fromUrl(tab.history.url)
    expect([schema.read(query), schema.issues(query)]).toEqual([expected, []])
  }
  await fc.assert(
    fc.asyncProperty(sessionOfLinks, anyOrder, async (played, order) => {
      await play(played, order, { before, after })
    }),
  )
})

it('gives the same addresses, links and storage in every order of the extensions', async () => {
  async function trace(played, order) {
    const seen = []
    const after = ({ tab, items, href }) =>
      seen.push([tab.history.url, tab.history.length, [...items], href()(SCHEMAS.orders.reset(), '/list')])
    await play(played, order, { after })
    return seen
  }
  await fc.assert(
    fc.asyncProperty(session, anyOrder, async (played, order) => {
      expect(await trace(played, order)).toEqual(await trace(played, INDEXES))
    }),
  )
})

it("takes a link's own names first, then kept ones, then remembered ones, and remembers the last change", async () => {
  function follow(model, browser, step) {
    if (step.type === 'update') model.update(updateOf(step.change), step.options)
    if (step.type === 'update and leave') model.updateAndLeave(updateOf(step.change), step.url)
    if (step.type === 'link') model.link(step.url)
    if (step.type === 'traverse') model.traverse(step.way)
    if (step.type === 'open tab') model.openTab(step.url)
    if (step.type === 'switch tab') model.switchTab()
    if (step.type === 'reload') model.reload()
    if (step.type !== 'href') return
    const link = browser.href(SCHEMAS[step.change.schema])(updateOf(step.change), step.address)
    model[step.inNewTab ? 'openTab' : 'link'](link)
  }

  await fc.assert(
    fc.asyncProperty(session, anyOrder, async (played, order) => {
      const model = createModel(played.sticky)
      model.openTab(played.url)
      function after({ tab, items }) {
        const { path, query } = model.here()
        const item = parse(items.get('querent:/list') ?? '')
        expect({
          path: tab.store.getSnapshot().path,
          query: `${fromUrl(tab.history.url).pipe(sort())}`,
          memory: { orders: `${SCHEMAS.orders.canonical(item)}`, archive: `${SCHEMAS.archive.canonical(item)}` },
        }).toEqual({ path, query: `${query.pipe(sort())}`, memory: model.memory })
      }
      await play(played, order, { before: (browser, step) => follow(model, browser, step), after })
    }),
  )
})
