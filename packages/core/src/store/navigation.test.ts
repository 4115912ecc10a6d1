import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { deleteAll, parse, set } from '../params/index.ts'
import { createStore, memoryHistory } from './index.ts'
import { faultyRouter } from './testing/router.ts'
import { setUp, SLOW, statuses, wait } from './testing/set-up.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A store on a memory history, whose address also has what the test puts in `extra`. */
function withExtra(extra) {
  const history = memoryHistory('/p')
  const write = vi.fn(history.write)
  return { write, store: createStore({ ...history, read: () => ({ ...history.read(), ...extra }), write }) }
}

it("tells the adapter that a write is late only if an update is older than the router's notice", async () => {
  const extra = { notice: 0 }
  const { store, write } = withExtra(extra)
  const older = store.update(set('a', 1), { debounce: 100 })
  extra.notice++
  await statuses(older, store.update(set('b', 1)))
  await statuses(store.update(set('c', 1)))
  expect(write.mock.calls.map(([query, { late }]) => [query, late])).toEqual([
    ['a=1&b=1', true],
    ['a=1&b=1&c=1', undefined],
  ])
})

describe("someone else's navigation", () => {
  it('holds writes for 800 ms from when it turns unsure', async () => {
    const extra = { phase: 'busy', unsure: false }
    const { store, write } = withExtra(extra)
    void store.update(set('a', 1))
    await wait(1000)
    extra.unsure = true
    store.refresh()
    await wait(799)
    expect(write).not.toHaveBeenCalled()
    await wait(1)
    expect(write).toHaveBeenCalledOnce()
  })

  it('tells a write that has outwaited it which changes came first', async () => {
    const extra = { phase: undefined, unsure: false }
    const { store, write } = withExtra(extra)
    const older = store.update(set('a', 1), { debounce: 100 })
    Object.assign(extra, { phase: 'busy', unsure: true })
    await statuses(older, store.update(set('b', 1)))
    await statuses(store.update(set('c', 1)))
    extra.phase = undefined
    await statuses(store.update(set('d', 1)))
    expect(write.mock.calls.map(([, { baseline }]) => baseline)).toEqual(['a=1', 'a=1', undefined])
  })

  it.each([
    ['Back', (history) => history.back(), '/p?n=0'],
    ['a push', (history) => history.push('?n=9'), '/p?n=9'],
    ['a push of the same URL', (history) => history.push('?n=1'), '/p?n=1'],
    ['a replace onto another path', (history) => history.replace('/other?n=1'), '/other?n=1'],
  ])('cancels pending writes: %s', async (_, go, url) => {
    const { store, history } = setUp('/p?n=0')
    history.push('?n=1')
    const result = store.update(set('q', 'x'), { debounce: 300 })
    await wait()
    go(history)
    expect(vi.getTimerCount()).toBe(0)
    expect(await result).toEqual({ status: 'cancelled' })
    expect([history.url, store.get().toString()]).toEqual([url, url.split('?')[1]])
  })

  it('is not mistaken for a replace in flight that has the same values', async () => {
    const { store, router, history } = setUp('/p', [SLOW])
    const first = store.update(set('a', 1))
    await wait()
    const second = store.update(set('b', 1))
    router.navigate('leaving', () => history.push('?a=1'))
    expect(await statuses(first, second)).toEqual(['cancelled', 'cancelled'])
  })

  it('gets our names on top when it is a replace on the same path', async () => {
    const { store, history } = setUp('/p?q=a&gone=1&theirs=1')
    const result = store.update([set('q', 'b'), deleteAll('gone')], { debounce: 300 })
    history.replace('?q=c&gone=1&theirs=x%20y')
    expect(store.get().toString()).toBe('q=b&theirs=x+y')
    expect(await statuses(result)).toEqual(['written'])
    expect(history.url).toBe('/p?q=b&theirs=x%20y')
  })

  it.each([
    ['t=a&t=b', 't=c&t=b'],
    ['t=a&t=b', 't=ab'],
  ])('gets all of a changed list on top: %s to %s', (before, after) => {
    const { store, history } = setUp(`/p?${before}`)
    void store.update(() => parse(after))
    history.replace(`?${before}&theirs=1`)
    expect(store.get().toString()).toBe(`${after}&theirs=1`)
  })

  it.each([undefined, 500])('is not interrupted when its replace overtakes our write (delay %s)', async (delay) => {
    const { store, router, history } = setUp('/p', [SLOW])
    const result = store.update(set('a', 1), { history: 'push' })
    await wait(1)
    router.navigate('busy', () => history.replace('?theirs=1'), delay)
    expect(await statuses(result)).toEqual(['written'])
    expect([history.url, history.length]).toEqual(['/p?theirs=1&a=1', 2])
  })

  it('brings its own spelling', async () => {
    const { store, history } = setUp('/a?sig=x+y')
    history.push('/b?sig=x%20y')
    await store.update(set('n', 1))
    expect(history.url).toBe('/b?sig=x%20y&n=1')
  })

  it.each([
    ['with nothing waiting', [], '/p?sig=a%20b~&p=2'],
    ['while an update waits', set('q', 'x'), '/p?sig=a%20b~&q=x&p=2'],
  ])('keeps the spelling that its replace gave the same values, %s', async (_, waiting, url) => {
    const { store, history } = setUp('/p?sig=a+b%7E')
    void store.update(waiting, { debounce: 300 })
    await wait()
    history.replace('?sig=a%20b~')
    await store.update(set('p', 2))
    expect(history.url).toBe(url)
  })

  it('is seen before the next update and the next write, even if nothing reported it', async () => {
    const history = memoryHistory('/p')
    const store = createStore({ ...history, subscribe: () => () => {} })
    history.push('?a=1')
    const result = store.update(set('b', 2), { debounce: 10 })
    expect(store.get().toString()).toBe('a=1&b=2')
    history.push('/other')
    expect(await statuses(result)).toEqual(['cancelled'])
    expect(store.getSnapshot()).toMatchObject({ path: '/other', pending: false })
  })
})

const ENDINGS = [
  ['on another path', (history) => history.push('/other?n=9'), 'cancelled', 'cancelled', '/other?n=9'],
  ['by a push', (history) => history.push('?n=9'), 'cancelled', 'written', '/p?n=9&after=1'],
  ['by Back', (history) => history.back(), 'cancelled', 'written', '/p?n=0&after=1'],
  ['by a replace', (history) => history.replace('?n=9'), 'written', 'written', '/p?n=9&before=1&after=1'],
  ['at another fragment', (history) => history.push('#top'), 'written', 'written', '/p?n=1&before=1&after=1#top'],
  ['nowhere', () => {}, 'written', 'written', '/p?n=1&before=1&after=1'],
]

describe.each([
  ['leaving', 1999],
  ['busy', 1999],
  [undefined, 500],
])('a navigation that loads in the phase %s', (phase, delay) => {
  it.each(ENDINGS)('holds writes back, and decides them when it arrives %s', async (_, go, first, second, url) => {
    const { store, router, history, writes } = setUp('/p?n=0')
    history.push('?n=1')
    const before = store.update(set('before', 1), { debounce: 10 })
    router.navigate(phase, () => go(history), delay)
    const after = store.update(set('after', 1))
    await wait(delay - 1)
    expect([store.get().toString(), writes]).toEqual(['n=1&before=1&after=1', []])
    expect([...(await statuses(before, after)), history.url]).toEqual([first, second, url])
  })
})

describe('an update made during a navigation', () => {
  it('keeps all the letters of a text that was begun before it', async () => {
    const { store, router, history } = setUp('/p')
    for (const text of ['a', 'ab', 'abc', 'ab']) {
      if (text === 'abc') router.navigate('leaving', () => history.push('?tab=b'), 300)
      void store.update(set('q', text), { debounce: 100 })
      await wait(50)
    }
    await wait(1000)
    expect(history.url).toBe('/p?tab=b&q=ab')
  })

  it.each([undefined, 100])('is cancelled by a later push (delay %s)', async (delay) => {
    const { store, router, history } = setUp('/p')
    router.navigate('leaving', () => history.push('?tab=b'), 300)
    const result = store.update(set('q', 'x'))
    router.navigate('leaving', () => history.push('?tab=c'), delay)
    expect([await statuses(result), history.url]).toEqual([['cancelled'], '/p?tab=c'])
  })

  it('is written within a second if the navigation ends in silence', async () => {
    const { store, router, history } = setUp('/p')
    router.navigate(undefined, () => {}, 60_000)
    void store.update(set('p', 2))
    await wait(999)
    expect(history.url).toBe('/p?p=2')
  })

  it('is cancelled by Back after a navigation that ended in silence', async () => {
    const { store, router, history } = setUp('/p?n=0')
    history.push('?n=1')
    router.navigate(undefined, () => {}, 60_000)
    const result = store.update(set('q', 'x'), { debounce: 2000 })
    await wait(1000)
    router.navigate('leaving', history.back)
    expect([await statuses(result), history.url]).toEqual([['cancelled'], '/p?n=0'])
  })
})

it('makes a write again that a refused navigation interrupted', async () => {
  const { store, router, history } = setUp('/p', [SLOW])
  const result = store.update(set('a', 1))
  await wait(1)
  router.navigate('leaving', () => {}, 10)
  expect([await statuses(result), history.url]).toEqual([['written'], '/p?a=1'])
})

it('loses no letter when the router takes each write for a navigation', async () => {
  const { store, history } = setUp('/p', [{ kind: 'echo' }])
  const results = []
  for (const letter of 'boots') {
    results.push(store.update((params) => set('q', (params.get('q') ?? '') + letter)(params)))
    await wait(80)
  }
  expect([new Set(await statuses(...results)), history.url]).toEqual([new Set(['written']), '/p?q=boots'])
})

describe('an adapter that reports only the path, the query and the phase', () => {
  it.each([
    ['leaving', (history) => history.push('?n=9'), 'cancelled', '/p?n=9&after=1'],
    ['leaving', () => {}, 'written', '/p?n=1&before=1&after=1'],
    ['busy', (history) => history.replace('?n=9'), 'written', '/p?n=9&before=1&after=1'],
  ])('has a navigation judged by its phase: %s, case %#', async (during, go, status, url) => {
    const router = faultyRouter('/p?n=1')
    const read = ({ path, query, phase } = router.adapter.read()) => ({ path, query, phase })
    const store = createStore({ ...router.adapter, read })
    const before = store.update(set('before', 1), { debounce: 10 })
    router.navigate(during, () => go(router.history), 100)
    const after = store.update(set('after', 1))
    expect([await statuses(before, after), router.history.url]).toEqual([[status, 'written'], url])
  })
})

it('makes a write again that the router dropped and never answered for', async () => {
  const { store, router, history } = setUp('/p', [{ kind: 'accept', delay: 60_000 }, SLOW])
  void store.update(set('a', 1))
  await wait(1)
  router.navigate('busy', () => history.replace('?theirs=1'), 10)
  await wait(1100)
  expect(history.url).toBe('/p?theirs=1&a=1')
})

it('stays pending, and still writes, while the router loads data for a write', async () => {
  const history = memoryHistory('/p')
  const store = createStore({ ...history, read: () => ({ ...history.read(), loading: history.url !== '/p' }) })
  expect(await statuses(store.update(set('a', 1)))).toEqual(['written'])
  expect(store.getSnapshot().pending).toBe(true)
  expect(await statuses(store.update(set('a', 2)))).toEqual(['written'])
})

describe('a router that lags', () => {
  it('gets time to announce a navigation before the store writes', async () => {
    const router = faultyRouter('/p')
    const store = createStore({ ...router.adapter, lag: 5 })
    setTimeout(() => router.navigate('leaving', () => router.history.push('/other'), 100), 4)
    expect([await statuses(store.update(set('a', 1))), router.writes]).toEqual([['cancelled'], []])
  })

  it.each([
    [4, 'written'],
    [6, 'blocked'],
  ])('gets time to show a write: one that takes %i ms is %s', async (delay, status) => {
    const history = memoryHistory('/p')
    const write = async (query, navigation) => void setTimeout(history.write, delay, query, navigation)
    expect(await statuses(createStore({ ...history, write, lag: 5 }).update(set('a', 1)))).toEqual([status])
  })
})

describe('a jump to a fragment', () => {
  it('leaves the snapshot the same object', () => {
    const { store, history } = setUp('/p?a=1')
    const before = store.getSnapshot()
    history.push('#top')
    expect(store.getSnapshot()).toBe(before)
  })

  it('keeps an update that changes only the order', async () => {
    const { store, history } = setUp('/p?b=1&a=1')
    const result = store.update(() => parse('a=1&b=1'), { debounce: 300 })
    history.push('#top')
    expect([await statuses(result), history.url]).toEqual([['written'], '/p?a=1&b=1#top'])
  })
})

it('has no settled query beside the value once a write has landed', async () => {
  const { store } = setUp('/p')
  await store.update(set('a', 1))
  expect(store.getSnapshot().settled).toBeUndefined()
})

it('cancels a write that the router says it cancelled, if no navigation overtook it', async () => {
  const store = createStore({ ...memoryHistory('/p'), write: async () => 'cancelled' })
  expect([await statuses(store.update(set('a', 1))), store.get().size]).toEqual([['cancelled'], 0])
})

it('waits for a slow write if the address changes meanwhile with no navigation starting', async () => {
  const { store, history, writes } = setUp('/p', [{ kind: 'accept', delay: 5000 }])
  const result = store.update(set('a', 1))
  await wait(1)
  history.push('#top')
  expect([await statuses(result), writes.length]).toEqual([['written'], 1])
})

it('gives the router time to finish a write that another navigation seemed to overtake', async () => {
  const history = memoryHistory('/p')
  let started = 0
  const write = vi.fn(async (...given) => {
    await new Promise((resolve) => setTimeout(resolve, 700))
    history.write(...given)
  })
  const store = createStore({ ...history, write, read: () => ({ ...history.read(), started }) })
  const result = store.update(set('a', 1))
  await wait(1)
  started++
  store.refresh()
  expect([await statuses(result), write.mock.calls.length]).toEqual([['written'], 1])
})
