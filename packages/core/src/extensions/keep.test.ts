// @vitest-environment jsdom
import { describe, expect, it } from 'vitest'
import { deleteAll, set } from '../params/index.ts'
import {
  date,
  defineSchema,
  integer,
  list,
  oneOf,
  pickSchema,
  prefixSchema,
  range,
  record,
  text,
} from '../schema/index.ts'
import { createStore } from '../store/index.ts'
import { SLOW } from '../store/testing/set-up.ts'
import { keep } from './index.ts'
import { open, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

describe('keep', () => {
  it.each(['push', 'replace'])('carries names over a %s to another path, in one entry and one request', async (how) => {
    const { go, history, fetched } = open('/a?lang=fr&q=x&team=1&team=a%20b', [keep('lang', 'team')], [SLOW])
    expect(await go(how, '/b?tab=x#top')).toBe('/b?tab=x&lang=fr&team=1&team=a%20b#top')
    expect([history.length, fetched.slice(1)]).toEqual([how === 'push' ? 2 : 1, ['/b?tab=x&lang=fr&team=1&team=a+b']])
  })

  it('leaves a name that the new address has', async () => {
    expect(await open('/a?lang=fr&team=1', [keep('lang', 'team')]).go('push', '/b?lang=')).toBe('/b?lang=&team=1')
  })

  it.each([
    ['utm_*', 'utm_=1&utm_a=2'],
    ['*_a', 'utm_a=2&xutm_a=3'],
    ['a.b', 'a.b=4'],
    ['f[*][*]', 'f[x][y]=6'],
    ['a*a', ''],
    ['utm', ''],
    ['f[*][*z]', ''],
  ])('takes * in %s for any text, and nothing else', async (name, carried) => {
    const { go } = open('/a?utm_=1&utm_a=2&xutm_a=3&a.b=4&axb=5&f[x][y]=6&f[x]=7&a=8', [keep(name)])
    expect(await go('push', '/b')).toBe(carried ? `/b?${carried}` : '/b')
  })

  it('carries nothing on Back, Forward or a link to the same page', async () => {
    const { go, store } = open('/a', [keep('lang')])
    await go('push', '/b')
    await go('push', '/c')
    await go('back')
    await store.update(set('lang', 'fr'))
    expect([await go('back'), await go('forward'), await go('forward')]).toEqual(['/a', '/b?lang=fr', '/c'])
    await go('back')
    expect(await go('push', '/b?page=2')).toBe('/b?page=2')
  })

  it('does not bring back a name that the user removed, even if that was not written yet', async () => {
    const { go, store } = open('/a?lang=fr', [keep('lang')])
    void store.update(deleteAll('lang'), { debounce: 300 })
    expect(await go('push', '/b')).toBe('/b')
  })

  it('carries names through a redirect, and past a router that is between pages', async () => {
    const { go, history } = open('/a?lang=fr', [keep('lang')])
    history.push('/b')
    expect(await go('replace', '/c')).toBe('/c?lang=fr')

    let address = { path: '/a', query: 'lang=fr' }
    const store = createStore(
      { read: () => address, write() {}, subscribe: () => () => {} },
      { extensions: [keep('lang')] },
    )
    for (const path of ['', '/b']) {
      address = { path, query: '' }
      store.refresh()
    }
    expect(store.get().toString()).toBe('lang=fr')
  })

  it('settles on the address if a guard refuses the names', async () => {
    const { go, fetched } = open('/a?lang=fr', [keep('lang')], [{ kind: 'refuse', delay: 10 }])
    expect([await go('push', '/b'), fetched.at(-1)]).toEqual(['/b', '/b?'])
  })
})

describe('keep, with a schema', () => {
  const dates = defineSchema({ period: oneOf(['7d', '30d'], { aliases: ['span'] }), from: date(), to: date() })
  const AT = '/a?period=7d&q=x&from=2026-01-01&to=2026-02-01'

  it('carries its keys as they are spelled, in one request', async () => {
    const { go, fetched } = open('/a?span=%37d&q=x&to=nonsense', [keep(dates)], [SLOW])
    expect([await go('push', '/b?n=1'), fetched.slice(1)]).toEqual([
      '/b?n=1&span=%37d&to=nonsense',
      ['/b?n=1&span=7d&to=nonsense'],
    ])
  })

  it.each(['from=2020-01-01', 'span=30d', 'period='])('lets the link %s win whole', async (query) => {
    expect(await open(AT, [keep(dates)]).go('push', `/b?${query}`)).toBe(`/b?${query}`)
  })

  it('keeps to its keys, and a link with only other keys gets them', async () => {
    const { go } = open(AT, [keep(dates, { keys: ['from', 'to'] })])
    expect(await go('push', '/b?period=30d')).toBe('/b?period=30d&from=2026-01-01&to=2026-02-01')
    expect(await open(AT, [keep(dates, { keys: [] })]).go('push', '/b')).toBe('/b')
  })

  it.each([['/café'], [(path) => path === '/café']])('carries them only to its path: case %#', async (path) => {
    const extensions = [keep(dates, { path })]
    expect(await open('/a?period=7d', extensions).go('push', '/caf%C3%A9/')).toBe('/caf%C3%A9/?period=7d')
    expect(await open('/café?period=7d', extensions).go('push', '/a')).toBe('/a')
  })

  it('carries nothing on a first load, on Back or to the same page', async () => {
    const { go, store, onError } = open('/a', [keep(dates)])
    await go('push', '/b')
    await store.update(dates.set({ period: '7d' }))
    expect([await go('back'), await go('forward'), await go('push', '/b')]).toEqual(['/a', '/b?period=7d', '/b'])
    expect(onError).not.toHaveBeenCalled()
  })

  it('knows the names of records and ranges, in a picked and prefixed schema', async () => {
    const whole = defineSchema({
      f: record(list(text()), { name: 'f.*' }),
      count: integer({ name: 'f.count' }),
      price: range(integer(), { names: ['min', 'max'] }),
    })
    const extensions = [keep(prefixSchema(pickSchema(whole, ['f', 'price']), 'old.'))]
    const at = '/a?old.f.color=red&f.color=blue&old.f.count=3&old.min=1&min=2'
    expect(await open(at, extensions).go('push', '/b?max=5')).toBe('/b?max=5&old.f.color=red&old.min=1')
    expect(await open(at, extensions).go('push', '/b?old.max=5')).toBe('/b?old.max=5')
  })

  it.each([
    [{ shallow: false }, {}, false],
    [{ shallow: true }, { shallow: false }, true],
    [{}, { shallow: false }, false],
    [{}, { history: 'push', debounce: 300, scroll: true }, true],
  ])("writes by a replace, and reruns loaders as the key's %o and the store's %o say", async (own, store, shallow) => {
    const served = defineSchema({ team: text() }, { writes: { team: own } })
    const { go, writes } = open('/a?team=1', [keep(served)], undefined, store)
    await go('push', '/b')
    expect(writes).toMatchObject([{ query: 'team=1', history: 'replace', scroll: false, shallow }])
  })
})
