import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { append, deleteAll, format, parse, set, sort, toggle } from '../params/index.ts'
import { createStore, memoryHistory } from './index.ts'
import { busiestTenSeconds, faultyRouter } from './testing/router.ts'
import { setUp, SLOW, statuses, wait } from './testing/set-up.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe('updates', () => {
  it('run once and at once on the latest value, and the URL follows', async () => {
    const { store, history, shown } = setUp('/p?a=1')
    const change = vi.fn(append('a', 2))
    const results = [store.update(change), store.update([toggle('a', 1), set('b', 3)])]
    expect(shown).toEqual(['a=1&a=2', 'a=2&b=3'])
    expect(history.url).toBe('/p?a=1')
    expect(await statuses(...results)).toEqual(['written', 'written'])
    expect(history.url).toBe('/p?a=2&b=3')
    expect(change).toHaveBeenCalledOnce()
    expect(shown).toHaveLength(2)
  })

  it('throw to the caller and change nothing', async () => {
    const { store, writes, shown } = setUp('/p?a=1')
    const broken = () => {
      throw new Error('broken')
    }
    expect(() => store.update([set('a', 2), broken])).toThrow('broken')
    for (const patch of [{ a: 2 }, () => ({ a: 2 })]) {
      expect(() => store.update(patch)).toThrow(/^update: expected a function .*schema\.set.* got Object$/)
    }
    await wait(1000)
    expect([store.get().toString(), shown, writes]).toEqual(['a=1', [], []])
  })

  it('in one tick are one navigation, which does what any of them asked for', async () => {
    const { store, history, writes } = setUp('/p')
    void store.update(set('a', 1), { history: 'push' })
    void store.update(set('b', 2), { scroll: true, debounce: 500 })
    void store.update(set('c', 3), { shallow: false })
    void store.update(set('d', 4))
    await wait()
    expect(writes).toMatchObject([{ query: 'a=1&b=2&c=3&d=4', history: 'push', scroll: true, shallow: false }])
    expect(history.length).toBe(2)
  })

  it('in their thousands are one navigation too, and each gets its result', async () => {
    const { store, history, writes } = setUp('/p')
    const results = Array.from({ length: 2000 }, (_, index) =>
      store.update(toggle('id', index), { debounce: 300, ...(index === 1234 && { history: 'push', debounce: 0 }) }),
    )
    history.replace('?theirs=1')
    await wait()
    expect(writes).toMatchObject([{ history: 'push' }])
    expect([store.get().get('theirs'), store.get().getAll('id').length]).toEqual(['1', 2000])
    expect(new Set(await statuses(...results))).toEqual(new Set(['written']))
  })

  it("take the store's options as defaults", async () => {
    const { store, writes } = setUp('/p', undefined, { history: 'push', scroll: true, shallow: false, debounce: 50 })
    void store.update(set('a', 1), { history: undefined })
    await wait(49)
    expect(writes).toEqual([])
    await wait(1)
    await store.update(set('a', 2), { history: 'replace', scroll: false, shallow: true, debounce: 0 })
    expect(writes).toMatchObject([
      { history: 'push', scroll: true, shallow: false },
      { history: 'replace', scroll: false, shallow: true },
    ])
  })

  it('that change nothing cause no navigation and tell nobody', async () => {
    const { store, writes } = setUp('/p?a=1')
    const watcher = vi.fn()
    store.watch(watcher)
    const result = store.update([deleteAll('a'), set('a', 1)], { history: 'push', debounce: 5000 })
    expect(await result).toEqual({ status: 'unchanged' })
    expect(watcher).not.toHaveBeenCalled()
    expect(writes).toEqual([])
  })

  it('that undo each other cause no navigation', async () => {
    const { store, writes } = setUp('/p?a=1')
    expect(await statuses(store.update(set('a', 2)), store.update(set('a', 1)))).toEqual(['unchanged', 'unchanged'])
    expect(writes).toEqual([])
  })

  it('keep the path, the fragment and the spelling of other pairs', async () => {
    const { store, history } = setUp('/p?sig=a%20b~c&flag&w=caf%E9#top', undefined, { readable: true })
    await store.update(set('sort', 'a,b'))
    expect(history.url).toBe('/p?sig=a%20b~c&flag&w=caf%E9&sort=a,b#top')
  })

  it('can change only the order', async () => {
    const { store, history } = setUp('/p?b=1&a=1', [SLOW])
    void store.update(set('b', 2))
    await wait()
    expect(await statuses(store.update(sort()))).toEqual(['written'])
    expect(history.url).toBe('/p?a=1&b=2')
  })
})

describe('debouncing', () => {
  it('writes once the updates have paused', async () => {
    const { store, writes } = setUp('/p')
    for (const text of ['a', 'ab', 'abc']) {
      void store.update(set('q', text), { debounce: 300 })
      await wait(299)
    }
    expect(writes).toEqual([])
    expect(store.getSnapshot().pending).toBe(true)
    await wait(1)
    expect(writes).toMatchObject([{ query: 'q=abc', history: 'replace', scroll: false, shallow: true }])
    expect(store.getSnapshot().pending).toBe(false)
  })

  it('never lets an older write beat a newer one', async () => {
    const { store, writes } = setUp('/p')
    void store.update(set('q', 'old'), { debounce: 300 })
    await wait(10)
    await statuses(store.update(set('q', 'new')))
    expect(writes.map(({ query }) => query)).toEqual(['q=new'])
  })

  it('ends on flush, which adds no options of its own', async () => {
    const { store, writes } = setUp('/p', undefined, { debounce: 300, history: 'push', scroll: true, shallow: false })
    void store.update(set('q', 'a'), { history: 'replace', scroll: false, shallow: true })
    expect(await store.flush()).toEqual({ status: 'written' })
    expect(await store.flush()).toEqual({ status: 'unchanged' })
    expect(writes).toMatchObject([{ query: 'q=a', history: 'replace', scroll: false, shallow: true }])
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('a slow router', () => {
  it('gets one write at a time, and the value never steps back', async () => {
    const { store, history, shown, writes } = setUp('/p?page=1', [SLOW])
    const first = store.update(set('page', 2))
    await wait(1)
    const second = store.update([set('size', 10), set('page', 1)])
    await wait(98)
    expect(writes).toHaveLength(1)
    expect(await statuses(first, second)).toEqual(['written', 'written'])
    expect(history.url).toBe('/p?page=1&size=10')
    expect(shown).toEqual(['page=2', 'page=1&size=10'])
  })

  it('is waited for by flush, and by an update that repeats the write', async () => {
    const { store } = setUp('/p', [{ kind: 'refuse', delay: 100 }])
    void store.update(set('a', 1))
    await wait()
    expect(store.getSnapshot().pending).toBe(true)
    expect(await statuses(store.flush(), store.update(set('a', 1)))).toEqual(['blocked', 'blocked'])
  })

  it('may respell the write, and the value follows the URL', async () => {
    const { store, history } = setUp('/p?b=1', [{ kind: 'respell', delay: 10 }])
    expect(await statuses(store.update(set('a', 'x y'), { history: 'push' }))).toEqual(['written'])
    expect([history.url, format(store.get())]).toEqual(['/p?a=x%20y&b=1', 'a=x%20y&b=1'])
  })

  it.each([
    ['refuse', 'blocked'],
    ['refuse silently', 'blocked'],
    ['reject', 'failed'],
  ])('may %s: the write is %s, and a newer one still goes out', async (kind, status) => {
    const { store, history, onError, shown } = setUp('/p?p=1', [{ kind, delay: 100 }, SLOW])
    const refused = store.update(set('p', 2))
    await wait(1)
    expect(await statuses(refused, store.update(set('q', 'x')))).toEqual([status, 'written'])
    expect([history.url, shown.at(-1)]).toEqual(['/p?p=1&q=x', 'p=1&q=x'])
    expect(onError.mock.calls).toEqual(status === 'failed' ? [[(await refused).error]] : [])
  })

  it('is asked where it is when it finishes, in case it did not say', async () => {
    const history = memoryHistory('/p')
    const write = (query, navigation) => Promise.resolve().then(() => history.write(query, navigation))
    const store = createStore({ ...history, write, subscribe: () => () => {} })
    expect(await statuses(store.update(set('a', 1)))).toEqual(['written'])
  })

  it.each([
    ['says so', async (write) => (await write(), 'written')],
    ['is a history', (write) => write()],
  ])('may change the values when it %s', async (_, finish) => {
    const history = memoryHistory('/p')
    const store = createStore({ ...history, write: () => finish(() => history.replace('?page=10')) })
    expect(await statuses(store.update(set('page', 999)))).toEqual(['written'])
    expect(store.get().toString()).toBe('page=10')
  })
})

describe('the history budget', () => {
  it.each([1, 2])('holds under 60 writes a second that cost %i calls each, and the last one arrives', async (calls) => {
    const router = faultyRouter('/p', undefined, calls)
    const store = createStore(router.adapter)
    for (let step = 0; step < 900; step++) {
      void store.update(set('n', step))
      await wait(16)
    }
    await wait(400)
    expect(router.writes[0].query).toBe('n=0')
    expect(busiestTenSeconds(router.writes, calls)).toBeLessThan(80)
    expect(router.history.url).toBe('/p?n=899')
  })

  it('tries an ignored write again within 100 ms', async () => {
    const { store, history } = setUp('/p', [{ kind: 'ignore' }, { kind: 'accept' }])
    void store.update(set('a', 1))
    await wait(100)
    expect(history.url).toBe('/p?a=1')
  })

  it('does not delay a short burst of writes', async () => {
    const { store, writes } = setUp('/p')
    for (let step = 0; step < 20; step++) await store.update(set('n', step))
    expect(writes).toHaveLength(20)
  })

  it.each(['throw', 'ignore'])('outlasts a browser that will %s for 30 s', async (kind) => {
    const router = faultyRouter('/p', () => ({ kind: performance.now() - start < 30_000 ? kind : 'accept' }))
    const start = performance.now()
    const store = createStore(router.adapter)
    const first = store.update(set('a', 1))
    await wait(5000)
    expect(await statuses(first, store.update(set('b', 2), { history: 'push' }))).toEqual(['written', 'written'])
    expect([router.history.url, router.history.length]).toEqual(['/p?a=1&b=2', 2])
  })

  it.each([
    ['throw', 'Too many calls'],
    [
      'ignore',
      "query: 20 writes were ignored. Look for other code that floods the history, or check the adapter's write and read",
    ],
  ])('gives up on a browser that will always %s', async (kind, message) => {
    const { store, writes } = setUp('/p?a=0', [{ kind }])
    const result = store.update(set('a', 1))
    expect(await statuses(result)).toEqual(['failed'])
    expect([(await result).error.message, writes.length, store.get().toString()]).toEqual([message, 20, 'a=0'])
  })
})

describe('maxLength', () => {
  it('fails the update that goes past it, and no other', async () => {
    const { store, history, onError } = setUp('/p', undefined, { maxLength: 7 })
    const results = [store.update(set('a', 'é')), store.update(set('a', 'xxxxx')), store.update(set('b', 1))]
    expect(await statuses(...results)).toEqual(['failed', 'written', 'failed'])
    expect(history.url).toBe('/p?a=xxxxx')
    expect(onError.mock.calls[0]).toEqual([
      new RangeError("query: expected at most 7 characters, got 8. Write less, or raise the store's maxLength"),
    ])
  })

  it('counts the pairs as the address spells them', async () => {
    const { store, history } = setUp('/p?a=%78%78%78', undefined, { maxLength: 15 })
    const results = [store.update(set('b', 1)), store.update(set('c', 1))]
    expect([await statuses(...results), history.url]).toEqual([['written', 'failed'], '/p?a=%78%78%78&b=1'])
  })

  it("fails a write that someone else's replace has made too long", async () => {
    const { store, history } = setUp('/p', undefined, { maxLength: 7 })
    const result = store.update(set('a', 1))
    history.replace('?b=1234')
    expect(await statuses(result)).toEqual(['failed'])
    expect(store.get().toString()).toBe('b=1234')
  })

  it('lets a query that is already too long get shorter or stay as long, but not longer', async () => {
    const { store, history } = setUp('/p?a=12345&b=1&c=1', undefined, { maxLength: 7 })
    const results = []
    for (const change of [deleteAll('c'), set('b', 2), set('b', 22)])
      results.push(...(await statuses(store.update(change))))
    expect([results, history.url]).toEqual([['written', 'written', 'failed'], '/p?a=12345&b=2'])
  })

  it('is 65,536 by default, reported to console.error, and no limit on reading', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = createStore(memoryHistory(`/p?a=${'x'.repeat(3_000_000)}`))
    expect(await store.flush()).toEqual({ status: 'unchanged' })
    await store.update(deleteAll('a'))
    const results = [65_535, 65_534].map((length) => store.update(set('a', 'x'.repeat(length))))
    expect(await statuses(...results)).toEqual(['failed', 'written'])
    expect(log).toHaveBeenCalledExactlyOnceWith((await results[0]).error)
    log.mockRestore()
  })
})

describe('a router that is not ready', () => {
  it('makes updates wait, and runs them in order on the real query', async () => {
    const { store, router, history, shown } = setUp('/')
    router.setPhase('unknown')
    const results = [store.update(toggle('t', 'a'))]
    expect(store.getSnapshot().pending).toBe(true)
    results.push(
      store.update(() => null),
      store.update(append('t', 'c')),
    )
    await wait(1000)
    expect([store.getSnapshot(), shown]).toMatchObject([{ ready: false, pending: true }, []])
    router.navigate('leaving', () => history.replace('/p?t=a&t=b&ref=x'))
    expect(await statuses(...results)).toEqual(['written', 'failed', 'written'])
    expect([history.url, store.getSnapshot().ready]).toEqual(['/p?t=b&ref=x&t=c', true])
  })
})

describe('the settled query', () => {
  it('changes once for debounced updates, when the URL does', async () => {
    const { store } = setUp('/p?q=')
    const settled = new Set([store.get()])
    store.watch(() => settled.add(store.getSnapshot().settled ?? store.get()))
    for (const text of ['a', 'ab', 'abc']) void store.update(set('q', text), { debounce: 300 })
    await wait(299)
    expect(settled.size).toBe(1)
    await wait(1)
    expect([...settled].map(String)).toEqual(['q=', 'q=abc'])
  })

  it('keeps its identity when updates undo each other', async () => {
    const { store } = setUp('/p?a=1')
    const before = store.get()
    await statuses(store.update(set('a', 2)), store.update(set('a', 1)))
    expect(store.getSnapshot().settled).toBe(before)
  })
})

it('refuses at once a readable character that would change the pairs', () => {
  expect(() => setUp('/p', undefined, { readable: ',&' })).toThrow('readable: expected ASCII punctuation')
})

it('keeps its first snapshot for hydration', async () => {
  const { store } = setUp('/p?a=1')
  await store.update(set('a', 2))
  expect(store.getServerSnapshot()).toEqual({ params: parse('a=1'), path: '/p', ready: true, pending: false })
})

describe('listeners', () => {
  it('may update, and may throw without harming the others', async () => {
    const { store, history, onError } = setUp('/p')
    store.subscribe(() => {
      throw new Error('broken')
    })
    store.subscribe((params) => void (params.has('a') && store.update(set('b', 1))))
    expect(await statuses(store.update(set('a', 1)))).toEqual(['written'])
    expect(history.url).toBe('/p?a=1&b=1')
    expect(onError).toHaveBeenCalledWith(new Error('broken'))
  })

  it('stop when they unsubscribe', () => {
    const { store } = setUp('/p')
    const listener = vi.fn()
    store.subscribe(listener)()
    void store.update(set('a', 1))
    expect(listener).not.toHaveBeenCalled()
  })
})

describe('dispose', () => {
  it.each([undefined, 'unknown'])('cancels pending and later writes, and lets go (phase %s)', async (phase) => {
    const { store, router, history, writes } = setUp('/p')
    router.setPhase(phase)
    const pending = store.update(set('a', 1), { debounce: 10 })
    store.dispose()
    expect(store.getSnapshot().pending).toBe(false)
    history.push('?b=1')
    expect(await statuses(pending, store.update(set('a', 2)))).toEqual(['cancelled', 'cancelled'])
    expect([writes, router.listeners.size, store.get().size]).toEqual([[], 0, 0])
  })
})
