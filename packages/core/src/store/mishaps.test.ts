// No option, and no callback that throws, stops a store for good.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { append, set } from '../params/index.ts'
import { browserHistory, createStore, memoryHistory } from './index.ts'
import { setUp, statuses, wait } from './testing/set-up.ts'

let logged
beforeEach(() => {
  vi.useFakeTimers()
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => void vi.useRealTimers().restoreAllMocks())

const BROKEN = new Error('broken')
const broken = () => {
  throw BROKEN
}

describe('a debounce', () => {
  it.each([
    ['an update', {}, { debounce: NaN }],
    ['the store', { debounce: NaN }, {}],
  ])('of NaN on %s is none, with an error in development', async (_, defaults, options) => {
    const { store, history } = setUp('/p', undefined, defaults)
    expect([await store.update(set('a', 1), options), history.url]).toEqual([{ status: 'written' }, '/p?a=1'])
    expect(logged).toHaveBeenCalledExactlyOnceWith(
      new TypeError('debounce: expected milliseconds, got NaN. Pass a number; this update is written at once'),
    )
  })

  it('below 0 is none, and takes debounced updates with it', async () => {
    const { store, history } = setUp('/p')
    void store.update(set('a', 1), { debounce: -1 })
    void store.update(set('b', 1), { debounce: 300 })
    await wait()
    expect([history.url, logged.mock.calls]).toEqual(['/p?a=1&b=1', []])
  })

  it('that is longer than a timer can be waits, and wakes only once in between', async () => {
    const history = memoryHistory('/p')
    const read = vi.fn(history.read)
    void createStore({ ...history, read }).update(set('a', 1), { debounce: 2 ** 31 + 1000 })
    read.mockClear()
    await wait(1000)
    expect(read).not.toHaveBeenCalled()
    await wait(2 ** 31 - 1)
    expect([history.url, read.mock.calls.length]).toEqual(['/p', 1])
    await wait(1)
    expect(history.url).toBe('/p?a=1')
  })

  it('of Infinity waits for a flush, with no timer', async () => {
    const { store, history } = setUp('/p')
    void store.update(set('a', 1), { debounce: Infinity })
    await wait(1000)
    expect([history.url, vi.getTimerCount()]).toEqual(['/p', 0])
    expect([await store.flush(), history.url]).toEqual([{ status: 'written' }, '/p?a=1'])
  })
})

describe('every call that the store makes of an adapter, a listener or onError', () => {
  /** Opens and closes a dialog and then searches, while the call with this number throws. Returns the number of calls. */
  async function run(failing, isRouter) {
    let calls = 0
    const faulty =
      (call) =>
      (...given) =>
        ++calls === failing ? broken() : call(...given)
    const history = memoryHistory('/p')
    const write = faulty(isRouter ? async (...given) => history.write(...given) : history.write)
    const errors = []
    const store = createStore(
      { ...history, read: faulty(history.read), back: faulty(history.back), write },
      { onError: faulty((error) => errors.push(error)), maxLength: 20 },
    )
    store.subscribe(faulty(() => {}))
    const dialog = { history: 'push', back: true }
    for (const item of [1, null, 'too long for the query']) await statuses(store.update(set('item', item), dialog))

    const reported = [...errors, ...logged.mock.calls.flat()].filter((error) => error === BROKEN)
    const made = calls
    failing = 0
    logged.mockClear()
    expect(await statuses(store.update([set('item', null), set('q', 'a')]))).toEqual(['written'])
    expect([history.url, `${store.get()}`, store.getSnapshot().pending]).toEqual(['/p?q=a', 'q=a', false])
    return { calls: made, reported: reported.length }
  }

  it.each([
    ['a history', false],
    ['a router', true],
  ])('may throw once on %s: it is reported, and the store goes on', async (_, isRouter) => {
    const { calls } = await run(Infinity, isRouter)
    const reports = []
    for (let failing = 1; failing <= calls; failing++) reports.push((await run(failing, isRouter)).reported)
    // The exception is the write, which is tried again in silence, as when a browser throws at its limit.
    expect(reports.filter((count) => count !== 1)).toEqual([0])
  })
})

it('is not ready while its adapter has never been read, and then runs its updates on the real query', async () => {
  const history = memoryHistory('/p?t=a')
  const read = vi.fn(broken)
  const store = createStore({ ...history, read }, { onError: () => {} })
  const result = store.update(append('t', 'b'))
  expect(store.getSnapshot()).toMatchObject({ ready: false, path: '', pending: true })
  read.mockImplementation(history.read)
  store.refresh()
  expect([await statuses(result), history.url]).toEqual([['written'], '/p?t=a&t=b'])
})

it("tells the other listeners when onError throws on a listener's error", async () => {
  const { store, history, shown } = setUp('/p', undefined, { onError: broken })
  const later = vi.fn()
  store.subscribe(broken)
  store.subscribe(later)
  expect(await statuses(store.update(set('a', 1)))).toEqual(['written'])
  expect([history.url, shown, later.mock.calls.length, logged.mock.calls]).toEqual(['/p?a=1', ['a=1'], 1, [[BROKEN]]])
})

describe('an update inside an update', () => {
  it('runs after it, and both are one write', async () => {
    const { store, writes } = setUp('/p')
    let inner
    const outer = store.update((params) => {
      inner = store.update(append('t', 'inner'), { history: 'push' })
      return append('t', 'outer')(params)
    })
    expect(await statuses(outer, inner)).toEqual(['written', 'written'])
    expect(writes).toMatchObject([{ query: 't=outer&t=inner', history: 'push' }])
  })

  it('fails alone if it throws', async () => {
    const { store, history, onError } = setUp('/p')
    let inner
    const outer = store.update((params) => ((inner = store.update(broken)), set('a', 1)(params)))
    expect([await statuses(outer, inner), history.url]).toEqual([['written', 'failed'], '/p?a=1'])
    expect(onError).toHaveBeenCalledExactlyOnceWith(BROKEN)
  })

  it('is told apart from an update after one that threw', () => {
    const { store } = setUp('/p')
    expect(() => store.update(broken)).toThrow(BROKEN)
    void store.update(set('a', 1))
    expect(`${store.get()}`).toBe('a=1')
  })
})

it.each([
  [() => createStore(memoryHistory), /^createStore: expected an adapter, got .*\. Call it, as in/],
  [() => createStore(), /^createStore: expected an adapter, got .*\. Pass browserHistory\(\)/],
  [browserHistory, /expected a window, got none\. On a server, use memoryHistory/],
])('says what to do about a store that is made wrongly, case %#', (make, message) => {
  expect(make).toThrow(message)
})
