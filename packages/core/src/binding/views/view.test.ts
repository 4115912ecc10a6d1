import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { clear, merge, set, sort, toggle, type SearchParams } from '../../params/index.ts'
import { defineSchema, integer, list, text } from '../../schema/index.ts'
import { createStore, memoryHistory, type Adapter, type StoreOptions, type WriteOptions } from '../../store/index.ts'
import { createView, type Change } from './view.ts'

const shop = defineSchema(
  { q: text({ default: '' }), note: text(), brand: list(text()), view: text(), page: integer({ default: 1 }) },
  {
    resets: { page: ['q'] },
    writes: {
      q: { debounce: 300 },
      note: { debounce: 100, history: 'replace', scroll: false, shallow: true },
      brand: { history: 'push', shallow: false },
      page: { history: 'push', scroll: true },
    },
  },
)

interface Layers {
  readonly call?: WriteOptions
  readonly hook?: WriteOptions
  readonly store?: StoreOptions
  readonly untyped?: boolean
  readonly late?: boolean
  /** What a store that wraps the real one makes of the options. */
  readonly wrap?: (options?: WriteOptions) => WriteOptions
}

/** How one change is written: after how many milliseconds, and as which navigation. */
async function navigationFor(change: Change<ReturnType<typeof shop.read>>, layers: Layers = {}) {
  const history = memoryHistory('/shop?page=3')
  const listeners = new Set<() => void>()
  let known = !layers.late
  let written
  const adapter: Adapter = {
    read: () => (known ? history.read() : { path: '/shop', query: '', phase: 'unknown' }),
    subscribe: (listener) => (listeners.add(listener), history.subscribe(listener)),
    write(query, navigation) {
      written = { after: Date.now() - start, ...navigation }
      return history.write(query, navigation)
    },
  }
  const inner = createStore(adapter, layers.store)
  const { wrap = (options) => options } = layers
  const store = { ...inner, update: (updates, options) => inner.update(updates, wrap(options)) }
  const source = { store, schema: layers.untyped ? undefined : shop, options: layers.hook }
  const start = Date.now()
  const result = createView(store.getSnapshot()).write(source, change, layers.call)
  known = true
  for (const listener of listeners) listener()
  await vi.runAllTimersAsync()
  expect(await result).toEqual({ status: 'written' })
  return written
}

const plain = { after: 0, history: 'replace', scroll: false, shallow: true }

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe("a schema's writes", () => {
  it.each([
    ['a patch', { page: 4 }],
    ['set', shop.set(({ page }) => ({ page: page + 1 }))],
    ['reset', shop.reset('page')],
    ['a list of updates', [set('ref', 'a'), shop.set({ page: 4 }), set('ref', 'b')]],
    ['an update inside another', (params: SearchParams) => params.pipe(shop.set({ page: 4 }), set('ref', 'a'))],
  ])('apply to %s', async (_, change) => {
    expect(await navigationFor(change)).toEqual({ ...plain, history: 'push', scroll: true })
  })

  it("apply to the schema's updates in a hook that has no schema", async () => {
    const navigation = await navigationFor(shop.toggle('brand', 'a'), { untyped: true })
    expect(navigation).toEqual({ ...plain, history: 'push', shallow: false })
  })

  it('apply to the updates of a schema from another copy of the package', async () => {
    vi.resetModules()
    const copy = await import('../../schema/index.ts')
    const other = copy.defineSchema({ q: copy.text() }, { writes: { q: { debounce: 70 } } })
    expect(copy.defineSchema).not.toBe(defineSchema)
    expect(await navigationFor(other.set({ q: 'a' }))).toEqual({ ...plain, after: 70 })
  })

  it('apply to an update that runs once the query is known', async () => {
    expect(await navigationFor({ q: 'a' }, { late: true })).toEqual({ ...plain, after: 300 })
  })

  it('leave out a key that is cleared by resets, and one that keeps its value', async () => {
    expect(await navigationFor({ q: 'a' })).toEqual({ ...plain, after: 300 })
    expect(await navigationFor({ q: 'a', page: 3, brand: [] })).toEqual({ ...plain, after: 300 })
  })

  it('do not reach an update that the schema did not make', async () => {
    shop.read(shop.set({ page: 2 })(shop.canonical('')))
    expect(await navigationFor(set('page', 4))).toEqual(plain)
  })

  it.each([
    ['clear', clear()],
    ['sort', sort()],
    ['merge', merge({ z: 1 })],
    ['toggle', toggle('z', 1)],
  ])('pass through %s, before and after it', async (_, other) => {
    const update = (params) => other(shop.set({ q: 'a' })(other(set('a', 1)(params))))
    expect(await navigationFor(update)).toEqual({ ...plain, after: 300 })
  })

  it('do not come from a link that is built during or after an update', async () => {
    const link = (params) => params.pipe(shop.set({ page: 2 })).toString()
    expect(await navigationFor((params) => set('next', link(params))(params))).toEqual(plain)

    const history = memoryHistory('/shop')
    const store = createStore(history)
    void createView(store.getSnapshot()).write({ store, schema: shop }, { q: 'a' })
    link(store.get())
    await vi.advanceTimersByTimeAsync(299)
    expect(history.url).toBe('/shop')
    await vi.advanceTimersByTimeAsync(1)
    expect([history.url, history.length]).toEqual(['/shop?q=a', 1])
  })

  it('do not come from an update that ran in another store, or from a value that it left behind', async () => {
    const other = createStore(memoryHistory('/other'))
    let left
    const update = (params) => (
      void other.update((theirs) => (left = shop.set({ page: 2 })(theirs))),
      set('a', 1)(params)
    )
    expect(await navigationFor(update)).toEqual(plain)
    expect(await navigationFor(() => left)).toEqual(plain)
  })

  it('apply to store.update', async () => {
    const history = memoryHistory('/shop')
    await createStore(history).update(shop.set({ page: 2 }))
    expect([history.url, history.length]).toEqual(['/shop?page=2', 2])
  })

  it("lose to the call's options, and win over the hook's and the store's", async () => {
    const hook = { debounce: 20, scroll: true }
    const store = { debounce: 10, scroll: false, history: 'push' } as const
    const expected = { ...plain, after: 300, scroll: true, history: 'push' }
    expect(await navigationFor({ q: 'a' }, { hook, store })).toEqual(expected)
    expect(await navigationFor({ q: 'a' }, { hook, store, call: { debounce: 0 } })).toEqual({ ...expected, after: 0 })
  })

  it.each([
    [{ q: 'a', note: 'b' }, {}, { after: 100 }],
    [{ note: 'b', q: 'a' }, {}, { after: 100 }],
    [{ q: 'a', view: 'b' }, {}, {}],
    [{ q: 'a', view: 'b' }, { hook: { debounce: 500 } }, { after: 300 }],
    [{ q: 'a', view: 'b' }, { store: { debounce: 50 } }, { after: 50 }],
    [{ note: 'a', brand: ['b'], page: 2 }, {}, { history: 'push', scroll: true, shallow: false }],
    [{ page: 2, brand: ['b'], note: 'a' }, {}, { history: 'push', scroll: true, shallow: false }],
    [{ note: 'a' }, { store: { history: 'push' } }, { after: 100 }],
    [{ note: 'a', view: 'b' }, { store: { history: 'push' } }, { history: 'push' }],
  ] as const)('combine for %j under %j as waiting updates do', async (patch, layers, expected) => {
    expect(await navigationFor(patch, layers)).toEqual({ ...plain, ...expected })
  })

  it('refuse a key that the schema does not have', () => {
    expect(() => defineSchema({ q: text() }, { writes: { qq: {} } as never })).toThrow(
      'writes: expected one of "q", got "qq"',
    )
  })
})

describe.each([false, true])('a store that wraps another and copies the options (late: %s)', (late) => {
  const wrap = (options) => ({ ...options })

  it.each([undefined, { history: 'replace', debounce: 50 }] as const)(
    "writes as the other does, with the hook's options %j",
    async (hook) => {
      for (const change of [{ page: 4 }, { note: 'a' }, { note: 'a', view: 'grid' }]) {
        for (const call of [undefined, { history: 'replace' }, { scroll: false }] as const) {
          const layers = { hook, call, late }
          expect(await navigationFor(change, { ...layers, wrap })).toEqual(await navigationFor(change, layers))
        }
      }
      expect(await navigationFor({ page: 4 }, { hook, late, wrap })).toMatchObject({ history: 'push' })
    },
  )

  it('has the last word on an option that it changes', async () => {
    const written = await navigationFor({ page: 4 }, { late, wrap: (options) => ({ ...options, history: 'replace' }) })
    expect(written).toEqual({ ...plain, scroll: true })
  })
})

it('replaces when a hook closes a dialog and changes another key', async () => {
  const dialog = defineSchema({ item: text(), q: text() }, { writes: { item: { history: 'push', back: true } } })
  const history = memoryHistory('/shop?item=7')
  const store = createStore(history)
  await createView(store.getSnapshot()).write({ store, schema: dialog }, { item: null, q: 'a' })
  expect([history.url, history.length]).toEqual(['/shop?q=a', 1])
})
