// @vitest-environment jsdom
// jsdom has no Navigation API, so this covers browsers without one. The browser suite covers the rest.
import { expect, it, onTestFinished, vi } from 'vitest'
import { clear, set } from '../params/index.ts'
import { browserHistory, createStore, hashHistory } from './index.ts'

function open(url, adapter = browserHistory) {
  history.pushState({ from: '/x' }, '', location.origin + url)
  const store = createStore(adapter())
  onTestFinished(store.dispose)
  return store
}

const address = () => location.href.slice(location.origin.length)
const back = () => new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), history.back()))

it.each([
  ['replace', 0],
  ['push', 1],
])('keeps the path, the fragment and the state on a %s', async (mode, added) => {
  const store = open('//app/items?sig=a%20b#top')
  const { length } = history
  await store.update(set('p', 2), { history: mode })
  expect([address(), history.state, history.length]).toEqual([
    '//app/items?sig=a%20b&p=2#top',
    { from: '/x' },
    length + added,
  ])
})

it('scrolls only when asked to', async () => {
  const scroll = vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
  const store = open('/p')
  await store.update(set('p', 1))
  await store.update(set('p', 2), { scroll: true })
  expect(scroll.mock.calls).toEqual([[0, 0]])
})

it('follows Back, which cancels a debounced write', async () => {
  const store = open('/p?n=1')
  await store.update(set('n', 2), { history: 'push' })
  const result = store.update(set('q', 'x'), { debounce: 60_000 })
  await back()
  expect([await result, store.get().toString()]).toEqual([{ status: 'cancelled' }, 'n=1'])
})

it.each([
  ['pushState', 'cancelled', '/p?theirs=1'],
  ['replaceState', 'written', '/p?theirs=1&q=x'],
])("notices other code's %s without patching it", async (method, status, url) => {
  const original = history[method]
  const result = open('/p').update(set('q', 'x'))
  history[method](null, '', '?theirs=1')
  expect([await result, address(), history[method]]).toEqual([{ status }, url, original])
})

it('takes an echo of its own write for no navigation', async () => {
  const store = open('/p')
  await store.update(set('q', 'b'))
  const result = store.update(set('q', 'bo'), { debounce: 1 })
  dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
  expect([await result, address()]).toEqual([{ status: 'written' }, '/p?q=bo'])
})

it('keeps a debounced write when only the fragment changes', async () => {
  const result = open('/p').update(set('q', 'x'), { debounce: 20 })
  location.hash = 'top'
  expect([await result, address()]).toEqual([{ status: 'written' }, '/p?q=x#top'])
})

it('cancels what is pending when the document is left', async () => {
  const result = open('/p').update(set('q', 'x'), { debounce: 60_000 })
  dispatchEvent(new Event('pagehide'))
  expect(await result).toEqual({ status: 'cancelled' })
})

it.each([
  ['/#/form', set('q', 'x'), '/#/form?q=x'],
  ['/', set('q', 'x'), '/#/?q=x'],
  ['/#?a=1', set('q', 'x'), '/#/?a=1&q=x'],
  ['/app?outer=1#/form?a=1#part', set('q', '#'), '/app?outer=1#/form?a=1&q=%23#part'],
  ['/#/form?a=1', clear(), '/#/form'],
])('writes inside the fragment of %s', async (url, update, expected) => {
  expect(await open(url, hashHistory).update(update)).toEqual({ status: 'written' })
  expect(address()).toBe(expected)
})

it('stops listening when it is told to', async () => {
  history.pushState(null, '', '/p')
  const listener = vi.fn()
  browserHistory().subscribe(listener)()
  await back()
  expect(listener).not.toHaveBeenCalled()
})

it('goes Back to undo its own push, and says so of the address', async () => {
  const adapter = browserHistory()
  const store = open('/p', () => adapter)
  await store.update(set('item', 7), { history: 'push' })
  const { length } = history
  expect(await store.update(clear(), { back: true })).toEqual({ status: 'written' })
  expect([address(), history.length, adapter.read().traversed]).toEqual(['/p', length, true])
  await store.update(set('item', 8), { history: 'push' })
  history.pushState(null, '', '/p')
  expect(adapter.read().traversed).toBe(false)
})
