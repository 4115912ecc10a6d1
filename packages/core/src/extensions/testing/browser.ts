// A browser with tabs, histories and one storage, an app with every kind of extension, and what a user may do in it.
import * as fc from 'fast-check'
import { vi } from 'vitest'
import { createHref } from '../../binding/index.ts'
import { defineSchema, extendSchema, integer, list, oneOf, pickSchema, prefixSchema } from '../../schema/index.ts'
import { range, record, text } from '../../schema/index.ts'
import { createStore, memoryHistory } from '../../store/index.ts'
import { keep, log, remember } from '../index.ts'
import { loadDocumentBy } from './open.ts'

const filters = defineSchema({
  q: text({ default: '', aliases: ['search'] }),
  f: record(list(text()), { name: 'f.*' }),
  project: oneOf(['a', 'b', 'c'], { default: 'a' }),
})
const orders = extendSchema(filters, { page: integer({ default: 1 }) }, { resets: { page: ['q', 'f'] } })
const report = defineSchema({
  period: oneOf(['7d', '30d'], { aliases: ['span'] }),
  days: range(integer(), { names: ['from', 'to'] }),
  chart: oneOf(['bar', 'pie']),
})

/** `orders` and `archive` are remembered in one item. `project` is kept as well, and `dates` are kept as a group. */
export const SCHEMAS = { orders, archive: prefixSchema(orders, 'old.'), dates: pickSchema(report, ['period', 'days']) }
export const REMEMBERED_ON = '/list'
export const hasDates = (path) => path !== '/home'

export const EXTENSION_COUNT = 6

function extensionsFor(storage, sticky) {
  return [
    keep('project'),
    keep('utm_*'),
    keep(SCHEMAS.dates, { path: hasDates }),
    remember(SCHEMAS.orders, { path: REMEMBERED_ON, storage, sticky }),
    remember(SCHEMAS.archive, { path: REMEMBERED_ON, storage }),
    log(() => {}),
  ]
}

/** `order` lists the extensions' indexes. */
export function createBrowser({ order, sticky }) {
  const items = new Map()
  const storage = {
    getItem: (name) => items.get(name) ?? null,
    setItem: (name, text) => void items.set(name, text),
    removeItem: (name) => void items.delete(name),
  }
  const extensions = extensionsFor(() => storage, sticky)
  const onError = (error) => void browser.errors.push(error)

  function load(history, type) {
    loadDocumentBy(type)
    return { history, store: createStore(history, { extensions: order.map((at) => extensions[at]), onError }) }
  }

  const browser = {
    items,
    errors: [],
    tabs: [],
    /** The tab in front. */
    get tab() {
      return browser.tabs[0]
    },
    openTab: (url) => void browser.tabs.unshift(load(memoryHistory(url), 'navigate')),
    switchTab: () => void browser.tabs.push(browser.tabs.shift()),
    reload() {
      browser.tab.store.dispose()
      browser.tabs[0] = load(browser.tab.history, 'reload')
    },
    href: (schema) => createHref(browser.tab.store, browser.tab.store.getSnapshot(), schema),
    rest: () => vi.runAllTimersAsync(),
    close: () => browser.tabs.forEach(({ store }) => store.dispose()),
  }
  return browser
}

const oneOrNone = (values) => fc.record(values, { requiredKeys: [] })
const tablePatch = oneOrNone({
  q: fc.constantFrom('', 'x', 'y z'),
  f: fc.constantFrom({}, { color: ['red'] }, { color: ['red', 'blue'], size: ['9'] }),
  project: fc.constantFrom('a', 'b', 'c'),
  page: fc.constantFrom(1, 2),
})
const datesPatch = oneOrNone({
  period: fc.constantFrom(null, '7d', '30d'),
  days: fc.constantFrom(null, { min: 1, max: 5 }, { min: null, max: 9 }),
})

/** With no patch, it resets the schema. */
const change = fc.oneof(
  fc.record({ schema: fc.constantFrom('orders', 'archive'), patch: fc.option(tablePatch, { freq: 4 }) }),
  fc.record({ schema: fc.constant('orders'), patch: fc.record({ project: fc.constantFrom('a', 'b', 'c') }) }),
  fc.record({ schema: fc.constant('dates'), patch: fc.option(datesPatch, { freq: 4 }) }),
)

export const updateOf = ({ schema, patch }) => (patch ? SCHEMAS[schema].set(patch) : SCHEMAS[schema].reset())

const PAIRS = 'q=l search=m f.size=7 project=a project=b page=3 old.q=n span=7d from=2 utm_a=1 utm_b=2 ref=r'.split(' ')
const path = fc.constantFrom('/list', '/list', '/home', '/report')
const url = fc
  .tuple(path, fc.oneof(fc.constant([]), fc.subarray(PAIRS, { maxLength: 2 })))
  .map(([to, pairs]) => (pairs.length > 0 ? `${to}?${pairs.join('&')}` : to))

const kind = (type, members = {}) => fc.record({ type: fc.constant(type), ...members })

/** A link from `href`, on this page or to another, which is followed in this tab or a new one. */
const hrefStep = kind('href', {
  change,
  address: fc.option(fc.oneof(path, url), { nil: undefined, freq: 2 }),
  inNewTab: fc.boolean(),
})

const step = fc.oneof(
  { weight: 5, arbitrary: kind('update', { change, options: fc.constantFrom({}, { history: 'push' }) }) },
  // The user goes on to another page before the debounce is over.
  { weight: 2, arbitrary: kind('update and leave', { change, url }) },
  { weight: 5, arbitrary: kind('link', { url }) },
  { weight: 2, arbitrary: hrefStep },
  { weight: 2, arbitrary: kind('traverse', { way: fc.constantFrom('back', 'forward') }) },
  kind('open tab', { url }),
  kind('switch tab'),
  kind('reload'),
)

const sessionOf = (anyStep) =>
  fc.record({ sticky: fc.boolean(), url, steps: fc.array(anyStep, { maxLength: 16, size: 'max' }) })

export const session = sessionOf(step)
export const sessionOfLinks = sessionOf(fc.oneof(step, hrefStep))

/** Takes a step, and does not wait for its writes. */
export function take(browser, step) {
  const { store, history } = browser.tab
  switch (step.type) {
    case 'update':
      return void store.update(updateOf(step.change), step.options)
    case 'update and leave':
      void store.update(updateOf(step.change), { debounce: 300 })
      return history.push(step.url)
    case 'link':
      return history.push(step.url)
    case 'href': {
      const link = browser.href(SCHEMAS[step.change.schema])(updateOf(step.change), step.address)
      return step.inNewTab ? browser.openTab(link) : history.push(link)
    }
    case 'traverse':
      return history[step.way]()
    case 'open tab':
      return browser.openTab(step.url)
    case 'switch tab':
      return browser.switchTab()
    case 'reload':
      return browser.reload()
  }
}
