// @vitest-environment jsdom
import { describe, expect, it, vi } from 'vitest'
import { snapshotAsLinked, snapshotAt } from '../binding/index.ts'
import { set } from '../params/index.ts'
import { defineSchema, prefixSchema, text } from '../schema/index.ts'
import { browserHistory, createStore, memoryHistory } from '../store/index.ts'
import { SLOW, statuses, wait } from '../store/testing/set-up.ts'
import { remember } from './index.ts'
import { ITEM, loadDocumentBy, onList, open, shop, useFreshBrowser } from './testing/open.ts'

useFreshBrowser()

const DEBOUNCED = { debounce: 300 }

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

  it('knows a page whose path has a stray %', async () => {
    const { store, onError } = open('/sale-50%', [remember(shop)])
    await store.update(shop.set({ q: 'a' }))
    expect([{ ...localStorage }, onError.mock.calls]).toEqual([{ 'querent:/sale-50%': 'q=a' }, []])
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

describe('remember, as a document loads', () => {
  it.each([
    ['navigate', 'q=a'],
    ['reload', ''],
    ['back_forward', ''],
  ])('by %s, starts with "%s" and keeps the memory', async (type, query) => {
    localStorage.setItem(ITEM, 'q=a')
    loadDocumentBy(type)
    const { store } = open('/list', [onList()])
    await wait()
    expect([`${store.get()}`, localStorage.getItem(ITEM)]).toEqual([query, 'q=a'])
  })

  it.each(['reload', 'back_forward'])('by %s, restores for a link that is followed afterwards', async (type) => {
    localStorage.setItem(ITEM, 'q=a')
    loadDocumentBy(type)
    let address = { path: '/', query: '' }
    const store = createStore(
      { read: () => address, write() {}, subscribe: () => () => {} },
      { extensions: [onList()] },
    )
    // A router renders the page before the store hears of it.
    expect(`${snapshotAt(store, { path: '/list', query: '' }).params}`).toBe('q=a')
    address = { path: '/list', query: '' }
    store.refresh()
    expect(`${store.get()}`).toBe('q=a')
    store.dispose()
  })

  it('by a reload, restores in a store that opens later: at another address, or once the user has been away', async () => {
    localStorage.setItem(ITEM, 'q=a')
    loadDocumentBy('reload', `${location.href}elsewhere`)
    expect(`${open('/list', [onList()]).store.get()}`).toBe('q=a')

    loadDocumentBy('reload')
    open('/list', [onList()]).store.dispose()
    expect(`${open('/list', [onList()]).store.get()}`).toBe('q=a')
  })

  it('by a reload, restores in neither of two stores that open together', () => {
    localStorage.setItem(ITEM, 'q=a')
    loadDocumentBy('reload')
    expect([open('/list', [onList()]), open('/list', [onList()])].map(({ store }) => `${store.get()}`)).toEqual([
      '',
      '',
    ])
  })

  it('works where the browser does not say how', () => {
    localStorage.setItem(ITEM, 'q=a')
    vi.stubGlobal('performance', { now: () => 0 })
    expect(`${open('/list', [onList()]).store.get()}`).toBe('q=a')
  })
})

describe('remember, when the user leaves within a debounce', () => {
  it.each([
    ['b', '/list?q=b'],
    [null, '/list'],
  ])('saves the search %s', async (q, url) => {
    localStorage.setItem(ITEM, 'q=a')
    const { store, go } = open('/list', [onList()])
    await wait()
    const result = store.update(shop.set({ q }), DEBOUNCED)
    await go('push', '/other')
    expect([await statuses(result), await go('push', '/list')]).toEqual([['cancelled'], url])
  })

  it('saves it for Back to another page, and when the store is disposed of', async () => {
    const { store, go } = open('/', [onList()])
    await go('push', '/list')
    void store.update(shop.set({ q: 'a' }), DEBOUNCED)
    await go('back')
    expect(localStorage.getItem(ITEM)).toBe('q=a')
    await go('forward')
    void store.update(shop.set({ q: 'b' }), DEBOUNCED)
    store.dispose()
    expect(localStorage.getItem(ITEM)).toBe('q=b')
  })

  it('has it at once on a page that shares the item, and not on one that has its own', async () => {
    localStorage.setItem('querent:/c', 'q=c')
    const name = (path) => (path === '/c' ? 'querent:/c' : 'shared')
    const { store, go } = open('/a', [remember(shop, { name })])
    void store.update(shop.set({ q: 'a' }), DEBOUNCED)
    expect(await go('push', '/b')).toBe('/b?q=a')
    void store.update(shop.set({ q: 'b' }), DEBOUNCED)
    expect(await go('push', '/c')).toBe('/c?q=c')
  })

  it('takes nothing along between two pages that it does not remember', async () => {
    const { store, go } = open('/a', [onList()])
    void store.update(shop.set({ q: 'a' }), DEBOUNCED)
    expect([await go('push', '/b'), localStorage.length]).toEqual(['/b', 0])
  })

  it("saves nothing of a colleague's link if the change was to another name", async () => {
    localStorage.setItem('shared', 'q=mine')
    const { store, go } = open('/a?q=theirs', [remember(shop, { name: 'shared' })])
    void store.update(set('other', 1), DEBOUNCED)
    expect(await go('push', '/b')).toBe('/b?q=mine')
  })

  it('saves it as the document goes, although the history cancels it then', async () => {
    history.replaceState(null, '', '/list')
    const store = createStore(browserHistory(), { extensions: [onList()] })
    const result = store.update(shop.set({ q: 'a' }), DEBOUNCED)
    dispatchEvent(new Event('pagehide'))
    expect([await statuses(result), localStorage.getItem(ITEM)]).toEqual([['cancelled'], 'q=a'])
    store.dispose()
  })

  it('saves a write that the router is still making as the document goes, and none that is over', async () => {
    const { store } = open('/list', [onList()], [SLOW])
    void store.update(shop.set({ q: 'a' }))
    await wait(10)
    dispatchEvent(new Event('pagehide'))
    expect(localStorage.getItem(ITEM)).toBe('q=a')

    await wait(100)
    localStorage.setItem(ITEM, 'q=from+another+tab')
    dispatchEvent(new Event('pagehide'))
    expect(localStorage.getItem(ITEM)).toBe('q=from+another+tab')
  })

  it('does not save it if a link on the page has undone it', async () => {
    const { store, go } = open('/list?q=a', [onList()])
    void store.update(shop.set({ q: 'b' }), DEBOUNCED)
    await go('push', '/list?q=a')
    await go('push', '/other')
    expect(localStorage.length).toBe(0)
  })
})

describe('remember, with sticky', () => {
  const sticky = () => [onList({ sticky: true })]

  it.each(['push', 'replace'])('restores after a %s of the bare path on that page, in one request', async (how) => {
    const { store, go, fetched } = open('/list', sticky(), [SLOW])
    await statuses(store.update(shop.set({ q: 'a' })))
    fetched.length = 0
    expect([await go(how, '/list?from=menu'), localStorage.getItem(ITEM)]).toEqual(['/list?from=menu&q=a', 'q=a'])
    expect(fetched).toEqual(['/list?from=menu&q=a'])
  })

  it('is needed for that: without it, the link clears the keys and the memory', async () => {
    const { store, go } = open('/list', [onList()])
    await store.update(shop.set({ q: 'a' }))
    expect([await go('push', '/list'), localStorage.length]).toEqual(['/list', 0])
  })

  it.each([undefined, 0, 50, 500])('outlasts a double click on the menu, %s ms apart', async (pause) => {
    localStorage.setItem(ITEM, 'q=a')
    const { router, history, fetched } = open('/', sticky(), [SLOW])
    router.navigate('leaving', () => history.push('/list'))
    if (pause !== undefined) await wait(pause)
    router.navigate('leaving', () => history.push('/list'))
    await vi.runAllTimersAsync()
    expect([history.url, localStorage.getItem(ITEM), fetched]).toEqual(['/list?q=a', 'q=a', ['/?', '/list?q=a']])
  })

  it('outlasts it on a router that has no index', async () => {
    localStorage.setItem(ITEM, 'q=a')
    const history = memoryHistory('/list')
    createStore({ ...history, read: () => ({ ...history.read(), index: undefined }) }, { extensions: sticky() })
    history.push('/list')
    await wait()
    expect(history.url).toBe('/list?q=a')
  })

  it.each(['/list', '/list?q=a'])('keeps and saves what was typed at %s just before the link', async (url) => {
    const { store, go } = open(url, sticky())
    void store.update(shop.set({ q: 'ab' }), DEBOUNCED)
    expect([await go('push', '/list'), localStorage.getItem(ITEM)]).toEqual(['/list?q=ab', 'q=ab'])
  })

  it("brings the user's own filters in place of a colleague's", async () => {
    localStorage.setItem(ITEM, 'q=mine')
    expect(await open('/list?q=theirs', sticky()).go('push', '/list')).toBe('/list?q=mine')
  })

  it.each(['push', 'replace'])('lets an update clear the keys, by a %s', async (history) => {
    const app = open('/list?q=a', sticky(), [SLOW])
    await statuses(app.store.update(shop.set({ q: 'b' })))
    await statuses(app.store.update(shop.reset(), { history }))
    expect([app.history.url, localStorage.length]).toEqual(['/list', 0])
  })

  it("restores for the menu's link on a bare page, and not for Back, a fragment or another name's update", async () => {
    const { store, go, history } = open('/list', sticky())
    await go('push', '/list?other=1')
    localStorage.setItem(ITEM, 'q=a')
    expect([await go('back'), await go('push', '#top')]).toEqual(['/list', '/list#top'])
    await statuses(store.update(set('item', 7), { history: 'push' }))
    expect([history.url, await go('back'), await go('back')]).toEqual(['/list?item=7#top', '/list#top', '/list'])
    expect(await go('push', '/list')).toBe('/list?q=a')
  })

  it.each(['push', 'replace'])('gives up if the app answers each restore with a %s of the bare path', async (how) => {
    localStorage.setItem(ITEM, 'page=99')
    const { history, writes } = open('/list', sticky())
    history.subscribe(() => history.url === '/list?page=99' && setTimeout(() => history[how]('/list'), 500))
    await vi.runAllTimersAsync()
    expect([history.url, writes.length]).toEqual(['/list', 11])
  })

  it('never tires of a user who pauses, or who follows other links in between', async () => {
    const { history, go } = open('/list', sticky())
    for (let page = 2; page < 14; page++) await go('push', `/list?page=${page}`)
    for (let click = 0; click < 12; click++) {
      history.push('/list')
      await wait(3000)
      expect(history.url).toBe('/list?page=13')
    }
  })

  it('gives up if a guard refuses the keys, and keeps the memory', async () => {
    localStorage.setItem(ITEM, 'q=a')
    const { go, writes } = open('/list?q=a', sticky(), [{ kind: 'refuse', delay: 10 }])
    expect([await go('push', '/list'), writes.length, localStorage.getItem(ITEM)]).toEqual(['/list', 1, 'q=a'])
  })
})

describe('two of remember, with one item', () => {
  const archive = prefixSchema(shop, 'old.')
  const both = () => [onList(), remember(archive, { path: '/list' })]

  it('each save, restore and clear their own names', async () => {
    const { store, go } = open('/list', both())
    await store.update(shop.set({ q: 'a' }))
    await store.update(archive.set({ f: { x: '1' }, page: 2 }))
    await go('push', '/')
    expect(await go('push', '/list')).toBe('/list?old.f%5Bx%5D=1&old.page=2&q=a')
    await store.update(archive.reset())
    expect(localStorage.getItem(ITEM)).toBe('q=a')
    await store.update(shop.reset())
    expect(localStorage.length).toBe(0)
  })

  it("let a link win over one, and restore the other's", async () => {
    localStorage.setItem(ITEM, 'search=a&old.q=b')
    const { store, history } = open('/list?status=open', both())
    await wait()
    expect(history.url).toBe('/list?status=open&old.q=b')
    await store.update(shop.set({ page: 2 }))
    expect(localStorage.getItem(ITEM)).toBe('old.q=b&status=open&page=2')
  })

  it("keep the other's names where storage is full", async () => {
    localStorage.setItem(ITEM, 'q=old&old.q=b')
    localStorage.setItem('ballast', 'x'.repeat(4_999_900))
    await open('/list?q=old', [onList()]).store.update(shop.set({ q: 'x'.repeat(200) }))
    expect(localStorage.getItem(ITEM)).toBe('old.q=b')
  })

  it('write over an item that cannot be read', async () => {
    localStorage.setItem(ITEM, `junk=${'x'.repeat(2_100_000)}`)
    await open('/list', both()).store.update(shop.set({ q: 'a' }))
    expect(localStorage.getItem(ITEM)).toBe('q=a')
  })
})
