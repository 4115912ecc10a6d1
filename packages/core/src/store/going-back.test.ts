import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { set } from '../params/index.ts'
import { defineSchema, integer, text } from '../schema/index.ts'
import { createStore, memoryHistory } from './index.ts'
import { partsOf } from './parts.ts'
import { statuses, wait } from './testing/set-up.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const list = defineSchema({ q: text(), item: integer() }, { writes: { item: { history: 'push', back: true } } })

function setUp(url, adapt = (history) => history) {
  const history = memoryHistory('/home')
  history.push(url)
  const store = createStore(adapt(history))
  const show = async (item) => (await statuses(store.update(list.set({ item }))))[0]
  /** The entries from the first to the current one. */
  function entries() {
    const urls = [history.url]
    while (history.read().index > 0) {
      history.back()
      urls.unshift(history.url)
    }
    return urls
  }
  return { history, store, show, entries }
}

const withoutIndex = (history) => ({ ...history, read: () => ({ ...history.read(), index: undefined }) })

it.each([
  ['with', undefined],
  ['without', withoutIndex],
])('leaves the history as it was after a dialog has opened and closed ten times, %s an index', async (_, adapt) => {
  const { show, entries, history } = setUp('/list?q=a%20b', adapt)
  for (let count = 0; count < 10; count++) expect([await show(7), await show(null)]).toEqual(['written', 'written'])
  expect([history.length, entries()]).toEqual([3, ['/home', '/list?q=a%20b']])
})

it('replaces on an entry that the store did not push', async () => {
  const { show, entries, history } = setUp('/start')
  history.replace('/list')
  history.push('?item=7')
  await show(null)
  expect(entries()).toEqual(['/home', '/list', '/list'])
})

it('never leaves the page from a pasted link', async () => {
  const { show, entries } = setUp('/list?item=7')
  expect([await show(null), entries()]).toEqual(['written', ['/home', '/list']])
})

it('replaces if something else has changed while the dialog was open', async () => {
  const { show, store, entries } = setUp('/list')
  await show(7)
  await store.update(list.set({ q: 'a' }))
  await show(null)
  expect(entries()).toEqual(['/home', '/list', '/list?q=a'])
})

it('pushes another item, and goes Back through each', async () => {
  const { show, entries, history } = setUp('/list')
  for (const item of [7, 8, 7]) await show(item)
  expect(history.url).toBe('/list?item=7')
  await show(null)
  expect(entries()).toEqual(['/home', '/list'])
})

it.each([
  ['Back and Forward', (history) => (history.back(), history.forward())],
  ['a visit to another page', (history) => (history.push('/item/7'), history.back())],
])('goes Back after %s, and replaces there if the adapter has no index', async (_, go) => {
  for (const [adapt, expected] of [
    [undefined, ['/home', '/list']],
    [withoutIndex, ['/home', '/list', '/list']],
  ]) {
    const { show, entries, history } = setUp('/list', adapt)
    await show(7)
    go(history)
    await show(null)
    expect(entries()).toEqual(expected)
  }
})

it('does not go Back to an entry that has become another page', async () => {
  const { show, entries, history } = setUp('/list')
  await show(7)
  history.back()
  history.replace('/other')
  history.forward()
  await show(null)
  expect(entries()).toEqual(['/home', '/other', '/list'])
})

it('does not go Back from a push that the router made a replace of', async () => {
  const { show, entries } = setUp('/list', (history) => ({
    ...history,
    write: (query) => history.replace(`?${query}`),
  }))
  await show(7)
  await show(null)
  expect(entries()).toEqual(['/home', '/list?'])
})

it('replaces with an adapter that cannot go Back', async () => {
  const { show, entries } = setUp('/list', (history) => ({ ...history, back: undefined }))
  for (const item of [7, 8, 7]) await show(item)
  expect(entries()).toEqual(['/home', '/list', '/list?item=7', '/list?item=7'])
})

it('keeps what is typed while it goes Back', async () => {
  const { show, store, entries } = setUp('/list', (history) => ({
    ...history,
    back: () => setTimeout(history.back, 100),
  }))
  await show(7)
  const closed = store.update(list.set({ item: null }))
  await wait(50)
  expect(await statuses(closed, store.update(set('q', 'a')))).toEqual(['written', 'written'])
  expect(entries()).toEqual(['/home', '/list?q=a'])
})

it('is blocked when Back is refused, and does not ask for it a second time', async () => {
  const back = vi.fn()
  const { show, store, entries } = setUp('/list', (history) => ({ ...history, back }))
  await show(7)
  expect([await show(null), store.get().toString()]).toEqual(['blocked', 'item=7'])
  expect([await show(null), back.mock.calls.length, entries()]).toEqual(['written', 1, ['/home', '/list', '/list']])
})

it('goes Back only as far as a browser keeps entries, so that it holds no older query', async () => {
  const { show, history } = setUp('/list?item=0')
  for (let item = 1; item <= 60; item++) await show(item)
  for (let item = 59; item >= 10; item--) await show(item)
  // 49 steps Back from the 60th push, and then a push.
  expect([history.read().index, history.url]).toEqual([13, '/list?item=10'])
})

describe('a write that closes the dialog and changes something else', () => {
  const dialog = { history: 'push', back: true }

  it.each([
    ['the store opened it', '/list'],
    ['a link opened it', '/list?item=7'],
  ])('replaces, so that Back does not reopen it, when %s', async (_, url) => {
    const { store, show, entries } = setUp(url)
    await show(7)
    await store.update(list.set({ item: null, q: 'a' }))
    expect(entries().filter((entry) => entry.includes('item'))).toEqual([])
  })

  it('replaces when it is two updates in one tick, of which the other pushes', async () => {
    const { store, entries } = setUp('/list?item=7')
    await statuses(store.update(list.set({ item: null })), store.update(set('brand', 'a'), { history: 'push' }))
    expect(entries()).toEqual(['/home', '/list?brand=a'])
  })

  it('replaces without a schema, if it removes all the names that opening added', async () => {
    const { store, entries } = setUp('/list?q=a')
    await store.update([set('item', 7), set('tab', 'size')], dialog)
    await store.update([set('item', null), set('tab', null), set('colour', 'red')], dialog)
    expect(entries()).toEqual(['/home', '/list?q=a', '/list?q=a&colour=red'])
  })

  it('is not one that opens another dialog after the first was closed', async () => {
    const { store, entries } = setUp('/list')
    await store.update(set('item', 7), dialog)
    await store.update([set('item', null), set('page', 2)], dialog)
    await store.update([set('basket', 1), set('page', null)], dialog)
    expect(entries()).toEqual(['/home', '/list', '/list?page=2', '/list?basket=1'])
  })

  it.each([
    [
      'opens it and undoes a push without `back`',
      [set('brand', 'a'), { history: 'push' }],
      [set('brand', null), set('item', 7)],
    ],
    [
      'removes only some of the names that opening added',
      [[set('item', 7), set('tab', 'a')], dialog],
      [set('item', 8), set('tab', null)],
    ],
    ['opens it, and removes another key', [set('q', 'a'), { history: 'push' }], list.set({ item: 7, q: null })],
    ['closes it and opens another item', [set('item', 7), dialog], [list.set({ item: null }), list.set({ item: 8 })]],
  ])('is not one that %s', async (_, first, second) => {
    const { store, entries } = setUp('/list')
    await store.update(...first)
    await store.update(second, dialog)
    expect(entries()).toHaveLength(4)
  })
})

describe.each([
  ['at once', false],
  ['after the push', true],
])('in a history that is full, and drops its oldest entry %s', (_, isLate) => {
  /** The browser keeps the indexes up to 2. */
  function setUpFull() {
    let dropped = 0
    const all = setUp('/list', (history) => ({
      ...history,
      read() {
        const address = history.read()
        if (!isLate) dropped = Math.max(dropped, address.index - 2)
        return { ...address, index: address.index - dropped }
      },
    }))
    async function show(item) {
      const status = await all.show(item)
      dropped = Math.max(dropped, all.history.read().index - 2)
      all.store.refresh()
      return status
    }
    return { ...all, show }
  }

  it('closes the dialog after Back', async () => {
    const { show, history } = setUpFull()
    for (const item of [1, 2, 3]) await show(item)
    history.back()
    expect([await show(null), history.url]).toEqual(['written', '/list'])
  })

  it('still goes Back through the entries that are left', async () => {
    const { show, entries } = setUpFull()
    for (const item of [1, 2, 3, 2, 1]) await show(item)
    expect(entries()).toEqual(['/home', '/list', '/list?item=1'])
  })
})

it("does not go Back from someone else's push that took the place of its own", async () => {
  const { show, entries, history } = setUp('/list')
  await show(7)
  history.back()
  history.push('?item=8')
  await show(null)
  expect(entries()).toEqual(['/home', '/list', '/list'])
})

it("does not take someone else's push of the same query for its own Back", async () => {
  const { store, show, history } = setUp('/list', (history) => ({ ...history, back() {} }))
  await show(7)
  const closed = store.update(list.set({ item: null }))
  await wait()
  const typed = store.update(set('q', 'a'))
  history.push('/list')
  expect([await statuses(closed, typed), history.url]).toEqual([['cancelled', 'cancelled'], '/list'])
})

it.each([
  ['pushes', (history, count) => history.push(`?page=${count}`)],
  ['steps Back', (history) => history.back()],
])("keeps no more entries after 400 of the user's %s than after 200", (_, go) => {
  const history = memoryHistory('/list')
  for (let count = 0; count < 400; count++) history.push(`?old=${count}`)
  const store = createStore(history)
  const [first, second] = [1, 2].map(() => {
    for (let count = 0; count < 200; count++) go(history, count)
    return Object.keys(partsOf(store).state().entries).length
  })
  expect([first, second]).toEqual([50, 50])
})

it.each([
  [false, ['/home', '/list?item=7', '/list']],
  [true, ['/home', '/list']],
])('makes a replace of a push that only removes names if `back` is set: %s', async (back, expected) => {
  const { store, entries } = setUp('/list?item=7')
  await store.update(set('item', null), { history: 'push', back })
  expect(entries()).toEqual(expected)
})

it.each([
  ['index', { index: undefined }],
  ['entry', { entry: undefined }],
  ['index, entry or traversed', { index: undefined, entry: undefined, traversed: undefined }],
])('goes Back twice in a row with an adapter that gives no %s', async (_, missing) => {
  const { show, entries } = setUp('/list', (history) => ({
    ...history,
    read: () => ({ ...history.read(), ...missing }),
  }))
  for (const item of [7, 8, 7, null]) await show(item)
  expect(entries()).toEqual(['/home', '/list'])
})

it('keeps its place with a router that has no index while Back is loading', async () => {
  let loading = {}
  const { store, show, entries, history } = setUp('/list', (history) => ({
    ...history,
    read: () => ({ ...history.read(), ...loading }),
  }))
  for (const item of [7, 8]) await show(item)
  loading = { index: undefined, phase: 'leaving' }
  store.refresh()
  loading = {}
  history.back()
  await show(null)
  expect(entries()).toEqual(['/home', '/list'])
})

it.each([
  ["the store's", ({ store }, q) => store.update(set('q', q))],
  ["someone else's", ({ history }, q) => history.replace(q ? `?item=7&q=${q}` : '?item=7')],
])('still goes Back after %s replaces that undo each other', async (_, search) => {
  const all = setUp('/list')
  await all.show(7)
  for (const q of ['a', null]) await search(all, q)
  await all.show(null)
  expect(all.entries()).toEqual(['/home', '/list'])
})

it("does not go Back after someone else's push with an adapter that cannot tell it from a replace", async () => {
  const blind = { index: undefined, entry: undefined }
  const { show, entries, history } = setUp('/list', (history) => ({
    ...history,
    read: () => ({ ...history.read(), ...blind }),
  }))
  await show(7)
  history.push('?item=8')
  await show(null)
  expect(entries()).toEqual(['/home', '/list', '/list?item=7', '/list'])
})

it('never leaves the page with an adapter whose index does not move', async () => {
  const { store, show, history } = setUp('/list', (history) => ({
    ...history,
    read: () => ({ ...history.read(), index: 0 }),
  }))
  for (const item of [7, null]) await show(item)
  for (const q of ['a', null]) await statuses(store.update(set('q', q), { back: true }))
  expect(history.url).toBe('/list')
})

it('does not go Back from a push that the router redirected, if the adapter shows no new entry', async () => {
  const { show, entries } = setUp('/list', (history) => ({
    ...history,
    read: () => ({ ...history.read(), index: undefined, entry: history.url === '/list' }),
    write: async (query, navigation) => (history.write(query.replace('8', '9'), navigation), 'written'),
  }))
  for (const item of [7, 8, null]) await show(item)
  expect(entries()).toEqual(['/home', '/list', '/list?item=7', '/list'])
})
