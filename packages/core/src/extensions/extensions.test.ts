// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { snapshotAsLinked, snapshotAt } from '../binding/index.ts'
import { deleteAll, set } from '../params/index.ts'
import { defineSchema, integer, list, oneOf, record, text } from '../schema/index.ts'
import { createStore, memoryHistory } from '../store/index.ts'
import { setUp, SLOW, statuses, wait } from '../store/testing/set-up.ts'
import { keep, log, remember } from './index.ts'

beforeEach(() => {
  vi.useFakeTimers()
  localStorage.clear()
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const shop = defineSchema(
  {
    q: text({ aliases: ['search'] }),
    status: oneOf(['open', 'closed']),
    tag: list(text()),
    f: record(text(), { name: 'f[*]' }),
    page: integer({ default: 1 }),
  },
  { resets: { page: ['q'] } },
)
const ITEM = 'querent:/list'
const onList = (options) => remember(shop, { path: '/list', ...options })

/** Also gives each settled query that a listener could have fetched with. */
function open(url, extensions, behaviours) {
  const app = setUp(url, behaviours, { extensions })
  const fetched = []
  function fetch() {
    const { path, params, settled = params } = app.store.getSnapshot()
    if (fetched.at(-1) !== `${path}?${settled}`) fetched.push(`${path}?${settled}`)
  }
  fetch()
  app.store.watch(fetch)
  async function go(method, ...given) {
    app.history[method](...given)
    await vi.runAllTimersAsync()
    return app.history.url
  }
  return { ...app, fetched, go }
}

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

describe('remember', () => {
  it('brings the filters back, in one entry and one request', async () => {
    const { go, store, history, fetched } = open('/list?ref=mail', [onList()], [SLOW])
    await statuses(store.update(shop.set({ status: 'open', tag: ['a b', 'c'], f: { x: '1' } })))
    expect(localStorage.getItem(ITEM)).toBe('status=open&tag=a+b&tag=c&f%5Bx%5D=1')
    await go('push', '/row/1')
    fetched.length = 0
    expect(await go('push', '/list?from=menu')).toBe('/list?from=menu&status=open&tag=a+b&tag=c&f%5Bx%5D=1')
    expect([history.length, fetched]).toEqual([3, [history.url]])
  })

  it('reads the stored format, the query text under `querent:` and the path', async () => {
    localStorage.setItem('querent:/list', 'q=caf%C3%A9+noir&tag=a&tag=b&page=3')
    expect(shop.read(open('/list', [onList()]).store.get())).toMatchObject({ q: 'café noir', tag: ['a', 'b'], page: 3 })
  })

  it('restores on a first load, and hydration starts from what the server saw', async () => {
    localStorage.setItem(ITEM, 'status=open')
    const { store, history, fetched } = open('/list', [onList()])
    await wait()
    expect([history.url, history.length, fetched]).toEqual(['/list?status=open', 1, ['/list?status=open']])
    expect([store.getServerSnapshot().params.size, snapshotAsLinked(store).params.size]).toEqual([0, 0])
  })

  it('restores once the query is known, under the updates that waited for it', async () => {
    localStorage.setItem(ITEM, 'tag=a')
    const history = memoryHistory('/list')
    let phase = 'unknown'
    const store = createStore({ ...history, read: () => ({ ...history.read(), phase }) }, { extensions: [onList()] })
    const result = store.update(shop.toggle('tag', 'b'))
    phase = undefined
    store.refresh()
    expect([await statuses(result), history.url]).toEqual([['written'], '/list?tag=a&tag=b'])
    expect(localStorage.getItem(ITEM)).toBe('tag=a&tag=b')
  })

  it.each(['status=closed', 'status=nonsense', 'search=a', 'f[y]=2'])(
    'lets the link %s win whole, and saves nothing until the user changes a key',
    async (query) => {
      localStorage.setItem(ITEM, 'tag=mine')
      const { go, store } = open('/', [onList()])
      expect(await go('push', `/list?${query}`)).toBe(`/list?${query}`)
      await store.update(set('other', 1))
      await go('replace', `?${query}&page=2`)
      expect(localStorage.getItem(ITEM)).toBe('tag=mine')
      await store.update(shop.set({ status: 'open' }))
      expect(localStorage.getItem(ITEM)).toMatch(/^(q=a&)?status=open&(f%5By%5D=2&)?page=2$/)
    },
  )

  it('saves what a link on the page changes', async () => {
    await open('/list', [onList()]).go('push', '?page=2')
    expect(localStorage.getItem(ITEM)).toBe('page=2')
  })

  it('saves nothing that a guard refuses', async () => {
    const { store } = open('/list', [onList()], [{ kind: 'refuse', delay: 10 }])
    expect([await statuses(store.update(shop.set({ q: 'a' }))), localStorage.length]).toEqual([['blocked'], 0])
  })

  it('restores nothing on Back or Forward', async () => {
    const { go } = open('/list', [onList()])
    await go('push', '/row/1')
    await go('push', '/list')
    localStorage.setItem(ITEM, 'q=a')
    await go('back')
    expect([await go('back'), await go('forward'), await go('forward')]).toEqual(['/list', '/row/1', '/list'])
  })

  it('forgets filters that are cleared', async () => {
    localStorage.setItem(ITEM, 'q=a')
    const { store } = open('/list', [onList()])
    await wait()
    await store.update(shop.reset())
    expect(localStorage.length).toBe(0)
  })

  it('keeps to its keys, and does not reset the others', async () => {
    const { store, go } = open('/list', [onList({ keys: ['q'] })])
    await store.update(shop.set({ q: 'a', status: 'open' }))
    await go('push', '/')
    expect([localStorage.getItem(ITEM), await go('push', '/list?page=3')]).toEqual(['q=a', '/list?page=3&q=a'])
    expect(() => onList({ keys: ['qq'] })).toThrow(/^remember: expected one of "q", .* got "qq"$/)
  })

  it('takes a test of the path, a name and a storage', async () => {
    const options = {
      path: (path) => path.startsWith('/team/'),
      name: (path) => `v1${path}`,
      storage: () => sessionStorage,
    }
    const { store, go } = open('/team/a', [remember(shop, options)])
    await store.update(shop.set({ q: 'a' }))
    await go('push', '/other')
    await store.update(shop.set({ q: 'b' }))
    expect([{ ...sessionStorage }, localStorage.length]).toEqual([{ 'v1/team/a': 'q=a' }, 0])
    expect([await go('push', '/team/b'), await go('push', '/team/a')]).toEqual(['/team/b', '/team/a?q=a'])
  })

  it.each(['/café', '/caf%C3%A9/', 'https://shop.example/caf%C3%A9'])('knows %s for the same page', (url) => {
    localStorage.setItem('querent:/café', 'q=a')
    expect(
      open(url, [remember(shop, { path: '/café' })])
        .store.get()
        .toString(),
    ).toBe('q=a')
  })

  it('reruns loaders if the schema has a restored key do so', async () => {
    const served = defineSchema({ q: text() }, { writes: { q: { shallow: false, history: 'push', debounce: 300 } } })
    localStorage.setItem(ITEM, 'q=a')
    const { writes } = open('/list', [remember(served)])
    await wait()
    expect(writes).toMatchObject([{ query: 'q=a', history: 'replace', scroll: false, shallow: false }])
  })

  it.each([
    ['search=a&status=gone&page=x&evil=1', '/list?ref=a%20b&q=a'],
    ['{"q":"a"}', '/list?ref=a%20b'],
    ['%\ud800&&=', '/list?ref=a%20b'],
    [`q=${'x'.repeat(2_100_000)}`, '/list?ref=a%20b'],
  ])('reads the item through the schema: case %#', async (text, expected) => {
    localStorage.setItem(ITEM, text)
    const { history, onError } = open('/list?ref=a%20b', [onList()])
    await wait()
    expect([history.url, onError.mock.calls]).toEqual([expected, []])
  })

  it('leaves the link alone, and reports it, if the item is too long to write', async () => {
    localStorage.setItem(ITEM, `q=${'x'.repeat(70_000)}`)
    const { history, onError, fetched } = open('/list', [onList()])
    await wait()
    expect([history.url, fetched, onError.mock.calls]).toEqual(['/list', ['/list?'], [[expect.any(RangeError)]]])
  })

  it('works where storage is denied', async () => {
    const denied = () => {
      throw new DOMException('denied', 'SecurityError')
    }
    const { store, history, onError } = open('/list', [onList({ storage: denied })])
    expect([await statuses(store.update(shop.set({ q: 'a' }))), history.url]).toEqual([['written'], '/list?q=a'])
    expect(onError).not.toHaveBeenCalled()
  })

  it('keeps no outdated filters where storage is full', async () => {
    localStorage.setItem(ITEM, 'q=old')
    localStorage.setItem('ballast', 'x'.repeat(4_999_900))
    const { store } = open('/list?q=old', [onList()])
    expect(await statuses(store.update(shop.set({ q: 'x'.repeat(200) })))).toEqual(['written'])
    expect(localStorage.getItem(ITEM)).toBeNull()
  })
})

describe('together', () => {
  it('add their names in one write, the first of them winning, and a preview has them and saves nothing', async () => {
    localStorage.setItem(ITEM, 'q=a')
    const print = vi.fn()
    const { go, store, writes, fetched } = open('/?lang=fr', [keep('lang'), onList(), log(print)], [SLOW])
    print.mockClear()
    const { params, settled = params } = snapshotAt(store, { path: '/list', query: 'ref=1' })
    expect([`${params}`, `${settled}`, `${store.get()}`]).toEqual(['ref=1&lang=fr&q=a', 'ref=1&lang=fr&q=a', 'lang=fr'])
    expect(print).not.toHaveBeenCalled()
    expect(await go('push', '/list?ref=1')).toBe('/list?ref=1&lang=fr&q=a')
    expect([writes.length, fetched]).toEqual([1, ['/?lang=fr', '/list?ref=1&lang=fr&q=a']])
  })

  it("keep their names on top of someone else's replace", async () => {
    const { history, fetched } = open('/?lang=fr', [keep('lang')])
    history.push('/b')
    history.replace('?ref=1')
    await wait()
    expect([history.url, fetched]).toEqual(['/b?ref=1&lang=fr', ['/?lang=fr', '/b?lang=fr', '/b?ref=1&lang=fr']])
  })

  it('do nothing on a server', async () => {
    const [storage, print] = [vi.fn(), vi.fn()]
    vi.stubGlobal('document', undefined)
    const { go } = open('/?lang=fr', [keep('lang'), onList({ storage }), log(print)])
    expect([await go('push', '/list'), storage.mock.calls, print.mock.calls]).toEqual(['/list', [], []])
  })
})

it('logs each update, navigation and result, with the reason for a wait or a cancel', async () => {
  const lines = []
  const { store, router, history } = open('/list', [log((line) => lines.push(line))])
  await statuses(store.update(set('q', 'a'), { debounce: 300 }))
  router.navigate('leaving', () => history.push('/other'), 100)
  await statuses(store.update(set('q', 'b')))
  expect(lines).toEqual([
    'querent: at /list',
    'querent: update to ?q=a, which waits for its debounce',
    'querent: replace ?q=a',
    'querent: at /list?q=a',
    'querent: written',
    'querent: a navigation has started',
    'querent: update to ?q=b, which waits for a navigation',
    'querent: at /other',
    'querent: cancelled: the user went to another page',
  ])
})

it.each([
  ['unknown', '/'],
  ['busy', '/list'],
])('logs only where the store is once it has opened in the phase %s', (phase, path) => {
  const lines = []
  let address = { path, query: '', phase }
  const adapter = { read: () => address, write() {}, subscribe: () => () => {} }
  const store = createStore(adapter, { extensions: [log((line) => lines.push(line))] })
  address = { path: '/list', query: '' }
  store.refresh()
  expect(lines).toEqual(['querent: at /list'])
})
