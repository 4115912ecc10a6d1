import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { set } from '../params/index.ts'
import { createStore, memoryHistory } from './index.ts'
import { setUp, wait } from './testing/set-up.ts'

const HELD = { status: 'blocked', held: true }

let warn
beforeEach(() => {
  vi.useFakeTimers()
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  warn.mockRestore()
})

/** The result of a promise, with how many milliseconds it took. */
function timed(promise) {
  const start = performance.now()
  return promise.then((result) => [result, performance.now() - start])
}

describe.each(['leaving', 'busy'])('an update that a navigation in the phase %s holds for 2 s', (phase) => {
  it.each([
    ['on another path', (history) => history.push('/other?n=9'), '/other?n=9'],
    ['by a push', (history) => history.push('?n=9'), '/p?n=9&after=1'],
    ['by Back', (history) => history.back(), '/p?n=0&after=1'],
    ['by a replace', (history) => history.replace('?n=9'), '/p?n=9&before=1&after=1'],
    ['at another fragment', (history) => history.push('#top'), '/p?n=1&before=1&after=1#top'],
    ['nowhere', () => {}, '/p?n=1&before=1&after=1'],
  ])('resolves, stays in the value, and is decided when that arrives %s', async (_, go, url) => {
    const { store, router, history, writes } = setUp('/p?n=0')
    history.push('?n=1')
    const before = timed(store.update(set('before', 1), { debounce: 10 }))
    router.navigate(phase, () => go(history), 10_000)
    await wait(500)
    const after = timed(store.update(set('after', 1)))
    await wait(9499)
    expect([await before, await after]).toEqual([
      [HELD, 2010],
      [HELD, 2000],
    ])
    expect([store.get().toString(), store.getSnapshot().pending, writes]).toEqual(['n=1&before=1&after=1', true, []])
    await vi.runAllTimersAsync()
    expect(history.url).toBe(url)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('guard, loader or middleware awaits'))
  })
})

it('counts the 2 s across navigations that take over from each other', async () => {
  const { store, router } = setUp('/p')
  const result = timed(store.update(set('a', 1)))
  for (let count = 0; count < 10; count++) {
    router.navigate('busy', () => {}, 1000)
    await wait(500)
  }
  expect(await result).toEqual([HELD, 2000])
})

it('does not count the time that an update spent in a write which is made again', async () => {
  const { store, router } = setUp('/p', [{ kind: 'accept', delay: 60_000 }, { kind: 'accept' }])
  const result = store.update(set('a', 1))
  await wait(3000)
  router.navigate('busy', () => {}, 10)
  await vi.runAllTimersAsync()
  expect(await result).toEqual({ status: 'written' })
})

it('does not count the time that an update waits for its debounce', async () => {
  const { store, router } = setUp('/p')
  router.navigate('busy', () => {}, 4000)
  const result = timed(store.update(set('a', 1), { debounce: 3000 }))
  await vi.runAllTimersAsync()
  expect(await result).toEqual([{ status: 'written' }, 4000])
})

it.each([
  ['changes the query', set('page', 1), '/p?q=a&page=1'],
  ['changes nothing', set('q', 'a'), '/p?q=a'],
])("lets a guard of the store's own write await an update that %s", async (_, change, url) => {
  const history = memoryHistory('/p')
  async function write(query, navigation) {
    await store.update(change)
    history.write(query, navigation)
  }
  const store = createStore({ ...history, write })
  const result = timed(store.update(set('q', 'a')))
  await vi.runAllTimersAsync()
  expect([await result, history.url]).toEqual([[{ status: 'written' }, 2000], url])
})

it('lets a guard of the first navigation await an update, which runs once the query is known', async () => {
  const { store, router, history } = setUp('/')
  router.setPhase('unknown')
  const result = timed(store.update(set('page', 1)))
  await wait(5000)
  expect(await result).toEqual([HELD, 2000])
  router.navigate('leaving', () => history.replace('/p?q=a'))
  await wait()
  expect(history.url).toBe('/p?q=a&page=1')
})

describe('a router that is still rendering', () => {
  it.each([
    ['written', 300, 300],
    ['blocked', 300, 300],
    ['written', 5000, 1000],
  ])(
    'has a write that is %s, and shows after %i ms, resolve after %i ms',
    async (status, shownAfter, resolvedAfter) => {
      const history = memoryHistory('/p')
      let rendering = false
      async function write(query, navigation) {
        rendering = true
        setTimeout(() => ((rendering = false), store.refresh()), shownAfter)
        if (status === 'written') history.write(query, navigation)
        return status
      }
      const store = createStore({ ...history, write, read: () => ({ ...history.read(), rendering }) })
      const result = timed(store.update(set('a', 1)))
      await vi.runAllTimersAsync()
      expect(await result).toEqual([{ status }, resolvedAfter])
    },
  )
})

it('does not warn of an update that nothing held', async () => {
  const { store } = setUp('/p')
  expect([await store.update(set('a', 1)), warn.mock.calls]).toEqual([{ status: 'written' }, []])
})

it('does not keep an update that changed nothing waiting for the router to render', async () => {
  const history = memoryHistory('/p')
  const store = createStore({ ...history, read: () => ({ ...history.read(), rendering: true }) })
  const result = timed(store.flush())
  await vi.runAllTimersAsync()
  expect(await result).toEqual([{ status: 'unchanged' }, 0])
})

it('gives a flush the result of the write that it waited for, and not that of a later update', async () => {
  const { store } = setUp('/p', [{ kind: 'refuse', delay: 100 }, { kind: 'accept' }])
  void store.update(set('a', 1))
  await wait(1)
  const results = Promise.all([store.flush(), store.update(set('b', 1))])
  await vi.runAllTimersAsync()
  expect(await results).toEqual([{ status: 'blocked' }, { status: 'written' }])
})
