import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { set } from '../params/index.ts'
import { defineSchema, integer, text } from '../schema/index.ts'
import { createStore, memoryHistory } from './index.ts'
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
  function trail() {
    const urls = [history.url]
    while (history.read().index > 0) {
      history.back()
      urls.unshift(history.url)
    }
    return urls
  }
  return { history, store, show, trail }
}

const withoutIndex = (history) => ({ ...history, read: () => ({ ...history.read(), index: undefined }) })

it.each([
  ['with', undefined],
  ['without', withoutIndex],
])('leaves the history as it was after a dialog has opened and closed ten times, %s an index', async (_, adapt) => {
  const { show, trail, history } = setUp('/list?q=a%20b', adapt)
  for (let count = 0; count < 10; count++) expect([await show(7), await show(null)]).toEqual(['written', 'written'])
  expect([history.length, trail()]).toEqual([3, ['/home', '/list?q=a%20b']])
})

it('replaces on an entry that the store did not push', async () => {
  const { show, trail, history } = setUp('/start')
  history.replace('/list')
  history.push('?item=7')
  await show(null)
  expect(trail()).toEqual(['/home', '/list', '/list'])
})

it('never leaves the page from a pasted link', async () => {
  const { show, trail } = setUp('/list?item=7')
  expect([await show(null), trail()]).toEqual(['written', ['/home', '/list']])
})

it('replaces if something else has changed while the dialog was open', async () => {
  const { show, store, trail } = setUp('/list')
  await show(7)
  await store.update(list.set({ q: 'a' }))
  await show(null)
  expect(trail()).toEqual(['/home', '/list', '/list?q=a'])
})

it('pushes another item, and goes Back through each', async () => {
  const { show, trail, history } = setUp('/list')
  for (const item of [7, 8, 7]) await show(item)
  expect(history.url).toBe('/list?item=7')
  await show(null)
  expect(trail()).toEqual(['/home', '/list'])
})

it.each([
  ['Back and Forward', (history) => (history.back(), history.forward())],
  ['a visit to another page', (history) => (history.push('/item/7'), history.back())],
])('goes Back after %s, and replaces there if the adapter has no index', async (_, go) => {
  for (const [adapt, expected] of [
    [undefined, ['/home', '/list']],
    [withoutIndex, ['/home', '/list', '/list']],
  ]) {
    const { show, trail, history } = setUp('/list', adapt)
    await show(7)
    go(history)
    await show(null)
    expect(trail()).toEqual(expected)
  }
})

it('does not go Back to an entry that has become another page', async () => {
  const { show, trail, history } = setUp('/list')
  await show(7)
  history.back()
  history.replace('/other')
  history.forward()
  await show(null)
  expect(trail()).toEqual(['/home', '/other', '/list'])
})

it('does not go Back from a push that the router made a replace of', async () => {
  const { show, trail } = setUp('/list', (history) => ({ ...history, write: (query) => history.replace(`?${query}`) }))
  await show(7)
  await show(null)
  expect(trail()).toEqual(['/home', '/list?'])
})

it('replaces with an adapter that cannot go Back', async () => {
  const { show, trail } = setUp('/list', (history) => ({ ...history, back: undefined }))
  for (const item of [7, 8, 7]) await show(item)
  expect(trail()).toEqual(['/home', '/list', '/list?item=7', '/list?item=7'])
})

it('keeps what is typed while it goes Back', async () => {
  const { show, store, trail } = setUp('/list', (history) => ({
    ...history,
    back: () => setTimeout(history.back, 100),
  }))
  await show(7)
  const closed = store.update(list.set({ item: null }))
  await wait(50)
  expect(await statuses(closed, store.update(set('q', 'a')))).toEqual(['written', 'written'])
  expect(trail()).toEqual(['/home', '/list?q=a'])
})

it('is blocked when Back is refused, and does not ask for it a second time', async () => {
  const back = vi.fn()
  const { show, store, trail } = setUp('/list', (history) => ({ ...history, back }))
  await show(7)
  expect([await show(null), store.get().toString()]).toEqual(['blocked', 'item=7'])
  expect([await show(null), back.mock.calls.length, trail()]).toEqual(['written', 1, ['/home', '/list', '/list']])
})

it('goes Back only as far as a browser keeps entries, so that it holds no older query', async () => {
  const { show, history } = setUp('/list?item=0')
  for (let item = 1; item <= 60; item++) await show(item)
  for (let item = 59; item >= 10; item--) await show(item)
  // 49 steps Back from the 60th push, and then a push.
  expect([history.read().index, history.url]).toEqual([13, '/list?item=10'])
})
