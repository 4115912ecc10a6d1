// @vitest-environment jsdom
import { describe, expect, it, vi } from 'vitest'
import { createHref } from '../binding/index.ts'
import { clear, deleteAll, fromUrl, set, toggle } from '../params/index.ts'
import * as s from '../schema/index.ts'
import { createStore, memoryHistory } from '../store/index.ts'
import { keep, log, remember } from './index.ts'
import { ITEM, onList, open, shop, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

function hrefAt(url, extensions, schema, snapshot) {
  const store = createStore(memoryHistory(url), { extensions })
  return createHref(store, { ...store.getSnapshot(), ...snapshot }, schema)
}

describe('a link to a page with remember', () => {
  it.each([
    ['/list?page=2', { page: 1 }, undefined, '/list?page=1'],
    ['/list?q=a&ref=mail', shop.reset(), undefined, '/list?ref=mail&page=1'],
    ['/list', [], undefined, '/list?page=1'],
    ['/other', shop.reset(), '/list/#top', '/list/?page=1#top'],
    ['/a/b', shop.reset(), '../list', '../list?page=1'],
    ['/list?q=a', shop.reset(), '?ref=1', '?ref=1&page=1'],
    ['/list?q=a', [shop.reset()], '/list', '/list?page=1'],
  ])('spells a default where the bare address would be filled in: from %s, case %#', (url, change, address, link) => {
    expect(hrefAt(url, [log(() => {}), onList()], shop)(change, address)).toBe(link)
    localStorage.setItem(ITEM, 'q=remembered&page=2')
    const { store } = open(new URL(link, `app://host${url}`).href, [onList()])
    expect(shop.read(store.get())).toEqual(shop.read(''))
  })

  it.each([
    ['/list?q=a&page=2', { page: 1 }, undefined, '/list?q=a'],
    ['/other?page=2', { page: 1 }, undefined, '/other'],
    ['/list?page=2', { page: 1 }, '/other', '/other'],
    ['/other', [], '/list', '/list'],
    ['/other', {}, 'https://other.example/list', 'https://other.example/list'],
  ])('stays as it is otherwise: from %s, case %#', (url, change, address, link) => {
    expect(hrefAt(url, [onList()], shop)(change, address)).toBe(link)
  })

  it("is made for the hook's schema: another's keys may come back, unless the change has removed them", () => {
    const dialog = s.defineSchema({ item: s.integer() })
    expect([
      hrefAt('/list', [onList()], dialog)({ item: 7 }),
      hrefAt('/list?q=a', [onList()], dialog)(clear()),
      hrefAt('/list', [onList()], s.pickSchema(shop, ['f']))({ f: {} }),
      hrefAt('/list', [onList()], undefined)(set('item', 7)),
    ]).toEqual(['/list?item=7', '/list?page=1', '/list?page=1', '/list?item=7&page=1'])
  })

  it("spells a range for a hook whose schema has one of the range's names", () => {
    const prices = s.defineSchema({ price: s.range(s.integer(), { names: ['min', 'max'] }) })
    expect(hrefAt('/list', [remember(prices)], s.defineSchema({ max: s.integer() }))({})).toBe('/list?min=&max=')
  })

  it('spells one where a server does not know the path, and does not ask about a path that it has not got', () => {
    const href = hrefAt('/[page]?page=2', [onList({ path: (path) => path === '/list' })], shop, { ready: false })
    expect([href({ page: 1 }), href({}, 'next'), href({}, '/other')]).toEqual(['?page=1', 'next?page=1', '/other'])
  })

  it('is made although `path` throws', () => {
    const store = createStore(memoryHistory('/list?page=2'), {
      extensions: [onList({ path: JSON.parse })],
      onError() {},
    })
    expect(createHref(store, store.getSnapshot(), shop)({ page: 1 })).toBe('/list')
  })

  it('spells a name that is not kept, since a link that repeats a kept name is filled in', () => {
    const href = hrefAt('/other?page=1', [keep('page'), onList()], shop)
    expect(href({ q: null }, '/list')).toBe('/list?page=1&status=')
    const sticky = [keep('page'), onList({ sticky: true })]
    expect(hrefAt('/list?page=1&q=a', sticky, shop)(shop.reset())).toBe('/list?status=')
    expect(hrefAt('/list?page=2', [keep('page'), onList({ keys: ['page'] })], shop)({ page: 1 })).toBe('/list?page=1')
    expect(hrefAt('/other?page=2', [keep('page'), onList({ keys: ['page'] })], shop)({}, '/list')).toBe('/list?page=2')
  })

  it('spells a default once if keep spells it too', () => {
    const extensions = [keep('page'), onList({ keys: ['page'] })]
    expect(hrefAt('/other?page=2', extensions, shop)({ page: 1 }, '/list')).toBe('/list?page=1')
  })

  it('spells a kept default beside its own', () => {
    expect(hrefAt('/other?status=open', [keep('status'), onList()], shop)({ status: null }, '/list')).toBe(
      '/list?page=1&status=',
    )
  })

  it.each([
    [true, '/list?status=open&page=1'],
    [false, '/list?status=open'],
  ])('on this page, with sticky: %s and only a kept name left, is %s', (sticky, link) => {
    expect(hrefAt('/list?status=open&q=a', [keep('status'), onList({ sticky })], shop)({ q: null })).toBe(link)
  })

  it.each([
    ['k=', s.text({ default: '' })],
    ['k=all', s.text({ default: 'all' })],
    ['k=', s.integer()],
    ['k=', s.integer({ min: 1, default: 0 })],
    ['k=false', s.boolean({ default: false })],
    ['k=', s.date()],
    ['k=', s.localDate()],
    ['k=', s.list(s.text())],
    ['k=a&k=b', s.list(s.text(), { default: ['a', 'b'] })],
    ['k=-id', s.sorting(['id'], { default: [{ by: 'id', direction: 'desc' }] })],
    ['k=', s.range(s.integer())],
    ['min=&max=', s.range(s.integer(), { names: ['min', 'max'] })],
    ['f.=', s.record(s.text(), { name: 'f.*' })],
    ['k=', s.conditions({ total: { gt: s.number() } })],
    ['k=', s.union([s.oneOf(['7d']), s.range(s.date())])],
    ['k=1%2C2', s.tuple([s.integer(), s.integer()], { default: [1, 2] })],
    ['k=', s.convert(s.integer(), { to: (n) => [n], from: ([n]) => n })],
  ])('spells %s, which reads as the default with no issue: field %#', (query, field) => {
    const plain = s.defineSchema({ k: field })
    expect(hrefAt('/list', [remember(plain)], plain)({})).toBe(`/list?${query}`)
    for (const schema of [plain, s.prefixSchema(plain, 'old.')]) {
      const link = fromUrl(hrefAt('/list', [remember(schema)], schema)({}))
      expect([link.size > 0, schema.read(link), schema.issues(link)]).toEqual([true, schema.read(''), []])
    }
  })

  it('spells a blank for text with no default only if there is no other key', () => {
    expect(hrefAt('/list', [onList({ keys: ['q', 'tag'] })], shop)({})).toBe('/list?tag=')
    expect(hrefAt('/list', [onList({ keys: ['q'] })], shop)({})).toBe('/list?q=')
  })

  it('spells a blank for a schema that was built by hand', () => {
    const byHand = { ...s.defineSchema({ page: s.integer({ default: 1 }) }), '~fields': undefined }
    expect(hrefAt('/list?page=2', [remember(byHand)], byHand)({ page: 1 })).toBe('/list?page=')
  })
})

describe('a link to another page, with keep', () => {
  const prefs = s.defineSchema({
    lang: s.oneOf(['en', 'fr', 'de'], { default: 'en', aliases: ['locale'] }),
    days: s.range(s.integer(), { names: ['from', 'to'] }),
    page: s.integer({ default: 1 }),
  })

  it.each([
    ['lang=fr', { lang: 'en' }, 'lang=en'],
    ['locale=fr', { lang: 'en' }, 'lang=en&locale='],
    ['locale=fr', { lang: 'de' }, 'lang=de&locale='],
    ['lang=fr', { page: 2, lang: 'de' }, 'page=2&lang=de'],
    ['from=1&to=2', { days: null }, 'from=&to='],
    ['from=1&to=2', { days: { min: 1, max: null } }, 'from=1&to='],
    ['team=1&team=2', deleteAll('team'), 'team='],
    ['team=1&team=2', toggle('team', '1'), 'team=2'],
  ])('from ?%s, makes its change to the kept names too: case %#', async (query, change, expected) => {
    const extensions = [keep('lang', 'locale', 'from', 'to', 'team')]
    const link = hrefAt(`/a?${query}`, extensions, prefs)(change, '/home')
    expect([link, await open(`/a?${query}`, extensions).go('push', link)]).toEqual([`/home?${expected}`, link])
  })

  it('runs its change only once if there is nothing to carry', () => {
    const change = vi.fn(set('page', 2))
    expect([hrefAt('/a', [keep('lang')])(change, '/home'), change.mock.calls.length]).toEqual(['/home?page=2', 1])
  })

  it('spells a blank where the hook has no schema', () => {
    expect(hrefAt('/a?lang=fr', [keep('lang')])(deleteAll('lang'), '/home')).toBe('/home?lang=')
  })

  it('spells one name of a group, and only if none is left', () => {
    const href = hrefAt('/a?lang=fr&from=1', [keep(prefs, { keys: ['days', 'lang'], path: '/home' })], prefs)
    expect([
      href(prefs.reset(), '/home'),
      href({ lang: 'en' }, '/home'),
      href([], '/home?to=5'),
      href(prefs.reset(), '/other'),
    ]).toEqual(['/home?lang=en', '/home?from=1', '/home?to=5', '/other'])
  })

  it('spells nothing on this page, where nothing is carried', () => {
    const href = hrefAt('/a?lang=fr', [keep('lang')], prefs)
    expect([href({ lang: 'en' }), href({ lang: 'en' }, '/a'), href([], '/a'), href([], '?x=1')]).toEqual([
      '/a',
      '/a',
      '/a?lang=fr',
      '?x=1&lang=fr',
    ])
  })

  const STARTS = ['https://', ' https://', '\nhttps://', '\0//', 'ht\ttps://', '/\\', '\\\\', '\\/', '/\n/', 'http:']
  it.each(STARTS)('takes no kept name to the host that follows %j', (start) => {
    const address = `${start}other.test/`
    expect(new URL(address, 'https://shop.example/').host).toBe('other.test')
    expect(hrefAt('/a?team=1', [keep('team')])([], address)).toBe(address)
  })

  it.each(['/b//c', '/b:c', '/é/', 'b'])('takes them to the path %s', (address) => {
    expect(hrefAt('/a?team=1', [keep('team')])([], address)).toBe(`${address}?team=1`)
  })
})
