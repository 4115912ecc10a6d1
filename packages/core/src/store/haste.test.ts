// Haste changes nothing: a user leaves the same history entries and storage with pauses between steps as without.
// oxlint-disable vitest/expect-expect, vitest/valid-expect -- `compare` asserts, with the steps as its message
import * as fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { keep, remember } from '../extensions/index.ts'
import { set } from '../params/index.ts'
import { createStore, memoryHistory } from './index.ts'
import { setUp, SLOW, statuses, wait } from './testing/set-up.ts'
import { ACTIONS, createModel, NAVIGATIONS, printed, REMEMBERED, shop } from './testing/shopper.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

const DEPTH = Number(process.env['FUZZ_DEPTH'] ?? 4) - 1
const STEPS = [...Object.keys(ACTIONS), ...NAVIGATIONS]
const PAUSE = 1000
const HASTE = 50

const ADAPTERS = {
  'a history': (history) => history,
  'a router that takes 10 ms': (history) => ({
    ...history,
    lag: 1,
    write: (...write) => new Promise((resolve) => setTimeout(resolve, 10)).then(() => history.write(...write)),
    back: () => setTimeout(history.back, 10),
  }),
}

const sorted = (query) => printed(Object.fromEntries(new URLSearchParams(query)))

/** Reads every entry, which moves through them. */
function entriesOf(history) {
  while (history.read().index > 0) history.back()
  return Array.from({ length: history.length }, () => {
    const { path, query } = history.read()
    history.forward()
    return `${path}?${sorted(query)}`
  })
}

/** Takes the steps, each after the milliseconds that `gapBefore` gives, and compares the outcome with the model's. */
async function compare(adapt, start, steps, gapBefore) {
  // Extensions do nothing without a document.
  vi.stubGlobal('document', {})
  const items = new Map()
  const storage = {
    getItem: (name) => items.get(name),
    setItem: items.set.bind(items),
    removeItem: items.delete.bind(items),
  }
  const history = memoryHistory(`/list?${printed(start)}`)
  const adapter = adapt(history)
  const write = vi.fn(adapter.write)
  const extensions = [keep('lang'), remember(shop, { path: '/list', keys: REMEMBERED, storage: () => storage })]
  const store = createStore({ ...adapter, write }, { extensions })
  const model = createModel(start)
  const settledQuery = () => sorted(`${store.getSnapshot().settled ?? store.get()}`)
  const story = `from ?${printed(start)}: ${steps.join(' → ')}`
  let debounced = []

  for (const [index, step] of steps.entries()) {
    if (!model.isPossible(step)) continue
    const patch = ACTIONS[step]?.(model.names())
    const changed = model.take(step)
    const isDebounced = changed.length > 0 && changed.every((key) => key === 'q' || key === 'price')
    // Debounced updates that follow each other merge, which shows if one pushes or if they undo each other.
    const wouldMerge =
      isDebounced && ([...debounced, ...changed].includes('price') || printed(model.names()) === settledQuery())
    const gap = !patch || wouldMerge ? PAUSE : gapBefore(index)
    await wait(gap)
    debounced = isDebounced ? [...(gap === PAUSE ? [] : debounced), ...changed] : []

    const seen = new Set([settledQuery()])
    const stop = store.watch(() => seen.add(settledQuery()))
    write.mockClear()
    if (patch) void store.update(shop.set(patch))
    else if (step === 'Back') history.back()
    else if (step === 'Forward') history.forward()
    else for (const path of ['/help', '/list']) await (history.push(path), wait(PAUSE))
    await wait(HASTE)
    stop()
    if (!patch) continue
    // Whatever was waiting costs no request of its own.
    expect(
      [...seen].slice(1).filter((query) => query !== printed(model.names())),
      story,
    ).toEqual([])
    expect(write.mock.calls.filter(([, { shallow }]) => !shallow).length, story).toBeLessThanOrEqual(1)
  }
  await wait(PAUSE)
  expect(settledQuery(), story).toBe(printed(model.names()))
  store.dispose()
  const { index } = history.read()
  expect({ index, entries: entriesOf(history), saved: sorted(items.get('querent:/list')) }, story).toEqual(
    model.outcome(),
  )
}

const sequences = (length) =>
  length === 0 ? [[]] : sequences(length - 1).flatMap((steps) => STEPS.map((step) => [...steps, step]))

describe.each(Object.keys(ADAPTERS))('the entries and the storage, on %s', (name) => {
  it.each(STEPS)(`are the model's after every ${DEPTH} steps from "%s", with pauses and without`, async (first) => {
    for (const rest of sequences(DEPTH - 1)) {
      for (const gap of [PAUSE, 0]) await compare(ADAPTERS[name], { lang: 'fr' }, [first, ...rest], () => gap)
    }
  })

  it("are the model's after random orders of up to 10 steps, with pauses anywhere", async () => {
    const start = fc.constantFrom({ lang: 'fr' }, { item: 1 }, { q: 'a', brand: 'hoka' })
    const step = fc.tuple(fc.constantFrom(...STEPS), fc.constantFrom(0, 0, 0, PAUSE))
    await fc.assert(
      fc.asyncProperty(start, fc.array(step, { maxLength: 10, size: 'max' }), (names, steps) =>
        compare(
          ADAPTERS[name],
          names,
          steps.map(([kind]) => kind),
          (index) => steps[index][1],
        ),
      ),
    )
  })
})

describe('a search that is waiting for its debounce', () => {
  async function typed(behaviours, options) {
    const all = setUp('/list', behaviours)
    const search = all.store.update(set('q', 'a'), { debounce: 300, ...options })
    await wait(10)
    return { ...all, search, open: (more) => all.store.update(set('item', 1), { history: 'push', ...more }) }
  }

  it('is written before a push, which scrolls and reruns loaders for both', async () => {
    const { search, open, writes } = await typed(undefined, { scroll: true, shallow: false })
    expect(await statuses(search, open())).toEqual(['written', 'written'])
    expect(writes).toMatchObject([
      { query: 'q=a', history: 'replace', scroll: false, shallow: true, interim: { shallow: false } },
      { query: 'q=a&item=1', history: 'push', scroll: true, shallow: false },
    ])
    expect(writes[1].interim).toBeUndefined()
  })

  it('stays when the push is refused, and is then the settled query', async () => {
    const { search, open, store, history } = await typed([SLOW, { kind: 'refuse', delay: 100 }])
    expect(await statuses(search, open())).toEqual(['written', 'blocked'])
    expect([history.url, `${store.getSnapshot().settled ?? store.get()}`]).toEqual(['/list?q=a', 'q=a'])
  })

  it('is undone when it is refused, and the push goes ahead', async () => {
    const { search, open, history } = await typed([{ kind: 'refuse', delay: 100 }, SLOW])
    expect([await statuses(search, open()), entriesOf(history)]).toEqual([
      ['blocked', 'written'],
      ['/list?', '/list?item=1'],
    ])
  })

  it('reruns its own loaders before a push that changes nothing', async () => {
    const { search, store, writes } = await typed(undefined, { shallow: false })
    await statuses(search, store.update([], { history: 'push' }))
    expect(writes).toMatchObject([{ query: 'q=a', history: 'replace', shallow: false }])
  })

  it("goes on top of someone else's replace", async () => {
    const { open, history } = await typed()
    const opened = open()
    history.replace('?theirs=1')
    await statuses(opened)
    expect(entriesOf(history)).toEqual(['/list?q=a&theirs=1', '/list?item=1&q=a&theirs=1'])
  })

  it("is written without the other updates of the push's tick", async () => {
    const { open, store, writes } = await typed()
    await statuses(store.update(set('note', 'x'), { debounce: 300 }), open())
    expect(writes.map(({ query }) => query)).toEqual(['q=a', 'q=a&note=x&item=1'])
  })

  it('is written before a push after more keys than the store keeps apart', async () => {
    const { open, store, writes } = await typed()
    for (let count = 1; count <= 60; count++) await (store.update(set('q', count), { debounce: 300 }), wait(10))
    await statuses(open())
    expect(writes.map(({ query }) => query)).toEqual(['q=60', 'q=60&item=1'])
  })

  it.each([
    ['a replace', { history: 'replace' }],
    ['a debounced push', { debounce: 300 }],
  ])('merges with %s', async (_, options) => {
    const { open, writes } = await typed()
    await statuses(open(options))
    expect(writes).toMatchObject([{ query: 'q=a&item=1' }])
  })

  it('merges with a push in its own tick', async () => {
    const { store, writes } = setUp('/list')
    await statuses(store.update(set('q', 'a'), { debounce: 300 }), store.update(set('item', 1), { history: 'push' }))
    expect(writes).toMatchObject([{ query: 'q=a&item=1', history: 'push' }])
  })

  it('merges with pushes that the pace holds back, so that the address keeps up', async () => {
    const { store, history } = setUp('/list')
    for (let count = 1; count <= 200; count++) {
      await (store.update(set('q', count), { debounce: 300 }), wait(10))
      await (store.update(set('item', count), { history: 'push' }), wait(10))
    }
    await wait(400)
    expect(history.url).toBe('/list?q=200&item=200')
  })
})
