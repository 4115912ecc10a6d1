import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { set } from '../../params/index.ts'
import { boolean, custom, date, defineSchema, instant, integer, json } from '../../schema/index.ts'
import { list, nullable, number, oneOf, range, sorting, text, tuple, union } from '../../schema/index.ts'
import { createStore, memoryHistory } from '../../store/index.ts'
import { createForm, createView } from '../index.ts'

const shop = defineSchema(
  {
    q: text({ default: '' }),
    size: integer({ min: 10, default: 10 }),
    sizes: list(integer()),
    price: range(number()),
    page: integer({ min: 1, default: 1 }),
  },
  { resets: { page: ['q'] }, writes: { q: { debounce: 60_000 } } },
)

function setUp(query, options, schema = shop, store) {
  const history = memoryHistory(`/p?${query}`)
  store ??= createStore(history)
  const source = { store, schema, options }
  const form = createForm(() => source, store.get, createView(store.getSnapshot()).write)
  const shown = () => form.read(store.get(), source.schema)
  store.watch(shown)
  return { history, store, source, form, shown, query: () => decodeURIComponent(store.get().toString()) }
}

describe('an entry', () => {
  const colour = custom({ parse: (hex) => `#${hex}`, print: (value) => value.slice(1) })

  it.each([
    [integer(), '33', '33'],
    [integer(), ' 033 ', '33'],
    [number(), '1.', '1'],
    [number(), '79,5', '79.5'],
    [number(), ' -79,50 ', '-79.5'],
    [number(), '79,', '79'],
    [number(), ',5', '0.5'],
    [number({ decimals: 1 }), '1234,56', '1234.6'],
    [nullable(number()), '79,5', '79.5'],
    [union([oneOf(['any']), number()]), '79,5', '79.5'],
    [tuple([number(), number()], { separator: ';' }), ['1,5', '2'], '1.5;2'],
    [oneOf(['A+', 'A']), 'a ', 'A'],
    [range(number()), { min: '79,5', max: '80,25' }, '79.5..80.25'],
    [list(number(), { separator: ',' }), ['79,5', '1'], '79.5,1'],
    [list(number(), { separator: ',' }), '79,5', '79,5'],
    [text(), ' a ', '+a+'],
    [text({ trim: true }), ' a ', 'a'],
    [text(), 33, '33'],
    [oneOf([10, 20]), '20', '20'],
    [boolean(), 'on', 'true'],
    [boolean(), false, 'false'],
    [date(), '2026-02-28', '2026-02-28'],
    [instant(), '2026-02-28T10:30+01:00', '2026-02-28T09:30:00.000Z'],
    [instant(), new Date(0), '1970-01-01T00:00:00.000Z'],
    [list(integer(), { separator: ',' }), ['1', 2, '', ' ', null], '1,2'],
    [list(integer(), { separator: ',' }), '1, 2', '1,2'],
    [range(integer()), { min: '5', max: '' }, '5..'],
    [list(range(integer())), [{ min: '1', max: 2 }, { min: '' }], '1..2'],
    [sorting(['price']), '-price', '-price'],
    [sorting(['price']), [{ by: 'price', direction: 'desc' }], '-price'],
    [json(z.object({ a: z.string() })), { a: '1' }, '{"a":"1"}'],
    [colour, '#ff8800', 'ff8800'],
    [colour, 'ff8800', 'ff8800'],
  ])('is written as its field reads it, and shown as given (%#)', (field, entry, written) => {
    const { form, shown, query } = setUp('', {}, defineSchema({ n: field }))
    form.set({ n: entry })
    expect([query(), shown()]).toEqual([`n=${written}`, { values: { n: entry }, errors: {}, dirty: false }])
  })

  it.each([undefined, null, '', ' ', NaN])('of %o clears its field, and does not show the default', (size) => {
    const { form, shown, query } = setUp('size=17')
    form.set({ size })
    expect([query(), shown().values.size, shown().errors]).toEqual(['', size, {}])
  })

  it.each([undefined, null])('of %o leaves a list and a range something to bind to', (nothing) => {
    const { form, shown, query } = setUp('sizes=1&price=1..2')
    form.set({ sizes: nothing, price: nothing })
    expect([query(), shown().values]).toMatchObject(['', { sizes: [], price: { min: null, max: null } }])
  })

  it('clears a range whose ends are both emptied', () => {
    const { form, query } = setUp('price=1..2')
    form.set({ price: { min: '', max: undefined } })
    expect(query()).toBe('')
  })

  it.each([
    [{ size: '2' }, 'size: expected an integer of at least 10, got "2"'],
    [{ size: 1.5 }, 'size: expected an integer of at least 10, got 1.5'],
    [{ sizes: ['1', '-'] }, 'sizes: expected an integer, got "-"'],
    [{ price: { min: '-', max: 2 } }, 'price: expected a number, got "-"'],
    [{ price: { min: '1,000' } }, 'price: expected 1000 or 1, since the comma can be read two ways, got "1,000"'],
    [{ price: { max: '-2,250' } }, 'price: expected -2250 or -2.25, since the comma can be read two ways'],
    [{ price: { min: '1,000.50' } }, 'price: expected a number, got "1,000.50"'],
    [{ price: { min: '1.000,50' } }, 'price: expected a number, got "1.000,50"'],
    [{ price: { min: '1,2,3' } }, 'price: expected a number, got "1,2,3"'],
    [{ price: { min: ',' } }, 'price: expected a number, got ","'],
    [{ size: '17,5' }, 'size: expected an integer of at least 10, got "17,5"'],
    [{ price: [1, 2] }, 'price: expected a range'],
    [{ szie: 12 }, 'got "szie"'],
  ])('of %j is an error, and the state stays', (entries, message) => {
    const { form, shown, query } = setUp('size=17&sizes=1&price=1..2')
    form.set(entries)
    expect([query(), shown().dirty]).toEqual(['size=17&sizes=1&price=1..2', true])
    expect(shown().errors).toEqual({ [Object.keys(entries)[0]]: expect.stringContaining(message) })
  })

  it.each([
    [text({ trim: true }), '  '],
    [text({ absent: ['any'] }), 'any'],
    [integer({ absent: ['any'] }), 'any'],
  ])('that its field reads as nothing clears it, and is shown as given (%#)', (field, entry) => {
    const { form, shown, query } = setUp('n=1', {}, defineSchema({ n: field }))
    form.set({ n: entry })
    expect([query(), shown()]).toEqual(['', { values: { n: entry }, errors: {}, dirty: false }])
  })

  it('is written although another is invalid', () => {
    const { form, query } = setUp('')
    form.set({ size: '2', page: '2' })
    expect(query()).toBe('page=2')
  })

  it('stays through changes of other fields, and goes when its own changes, even to come back', async () => {
    const { history, store, form, shown } = setUp('size=17')
    form.set({ size: '2', page: '02' })
    await store.update(set('q', 'a'))
    expect(shown().values).toMatchObject({ q: 'a', size: '2', page: '02' })
    history.push('?size=18&page=2')
    history.back()
    expect([shown().values, shown().errors]).toMatchObject([{ size: 17, page: '02' }, {}])
  })

  it('goes when it is reverted, alone or with all', () => {
    const { form, shown } = setUp('')
    form.set({ size: '2', page: '02', price: { min: '1.', max: '' } })
    form.revert('size')
    expect(shown()).toMatchObject({ values: { size: 10, page: '02' }, dirty: false })
    form.revert()
    expect(shown().values).toMatchObject({ page: 2, price: { min: 1, max: null } })
  })

  it('is judged again by a new schema', () => {
    const { source, form, shown } = setUp('', {}, defineSchema({ n: integer({ max: 5 }) }))
    form.set({ n: '7' })
    source.schema = defineSchema({ n: integer({ max: 9 }) })
    expect(shown()).toEqual({ values: { n: '7' }, errors: {}, dirty: true })
  })

  it('stays dirty if the store cannot take it', async () => {
    const onError = vi.fn()
    const { form, shown } = setUp('', {}, shop, createStore(memoryHistory('/'), { maxLength: 5, onError }))
    form.set({ q: 'too long' })
    expect(shown()).toMatchObject({ values: { q: 'too long' }, dirty: true })
    expect(await form.apply()).toMatchObject({ status: 'failed' })
  })

  it('overwrites an earlier one that waits for the query to be known', () => {
    const history = memoryHistory('/p')
    let phase = 'unknown'
    const store = createStore({ ...history, read: () => ({ ...history.read(), phase }) })
    const { form, query } = setUp('', {}, shop, store)
    for (const q of ['a', '']) form.set({ q })
    phase = undefined
    store.refresh()
    expect(query()).toBe('')
  })
})

describe('a live form', () => {
  it("waits for a key's debounce, also after an entry that changes nothing, until apply", async () => {
    const { history, form } = setUp('page=3')
    form.set({ q: 'a' })
    form.set({ size: '010' })
    await new Promise(setImmediate)
    expect(history.url).toBe('/p?page=3')
    expect([await form.apply(), history.url]).toEqual([{ status: 'written' }, '/p?q=a'])
  })

  it("takes write options from the form, and over those from the call's", async () => {
    const { history, store, form } = setUp('', { history: 'push' })
    form.set({ page: 2 })
    await store.flush()
    form.set({ page: 3 }, { history: 'replace' })
    await store.flush()
    expect([history.url, history.length]).toEqual(['/p?page=3', 2])
  })

  it('keeps the identity of what has not changed, and shares nothing with its caller', async () => {
    const { store, form, shown } = setUp('price=1..2')
    const first = shown()
    await store.update(set('ref', 'x'))
    expect(shown()).toBe(first)
    const sizes = [1]
    form.set({ sizes })
    sizes.push(2)
    expect(shown().values.sizes).toEqual([1])
    expect(shown().values.price).toBe(first.values.price)
    expect(shown().errors).toBe(first.errors)
    expect(Object.isFrozen(first.values.price)).toBe(false)
  })
})

describe('a manual form', () => {
  it('writes nothing until apply, and then one navigation at once', async () => {
    const { history, form, shown, query } = setUp('page=3', { manual: true, history: 'push' })
    form.set({ q: 'a' })
    form.set({ size: '12' })
    expect([query(), shown().dirty]).toEqual(['page=3', true])
    expect(await form.apply()).toEqual({ status: 'written' })
    expect([history.url, history.length]).toEqual(['/p?q=a&size=12', 2])
    expect(shown()).toMatchObject({ values: { size: '12', page: 1 }, dirty: false })
    expect([await form.apply(), history.length]).toEqual([{ status: 'unchanged' }, 2])
  })

  it('fails to apply while there is an error, and loses nothing', async () => {
    const { form, shown, query } = setUp('', { manual: true })
    form.set({ q: 'a', size: '2' })
    expect(await form.apply()).toEqual({ status: 'failed', error: new TypeError(shown().errors.size) })
    expect([query(), shown().values]).toMatchObject(['', { q: 'a', size: '2' }])
  })

  it('is clean again when the entry is typed back', () => {
    const { form, shown } = setUp('size=17', { manual: true })
    for (const size of ['1', '17']) form.set({ size })
    expect(shown().dirty).toBe(false)
  })

  it('lets a later apply reset a key that an earlier one wrote', async () => {
    const { form, query } = setUp('', { manual: true })
    for (const entries of [{ page: '3' }, { q: 'a' }]) {
      form.set(entries)
      await form.apply()
    }
    expect(query()).toBe('q=a')
  })
})

describe('any sequence of entries, outside changes, apply and revert', () => {
  const typed = fc.oneof(
    fc.constantFrom('', ' ', '-', '1.', '1.5', '2', '25', '025', '-3', 'x', null, undefined, NaN),
    fc.integer({ min: -2, max: 12 }),
  )
  const entries = fc.record(
    {
      q: typed,
      size: typed,
      sizes: fc.array(typed, { maxLength: 3 }),
      price: fc.record({ min: typed, max: typed }),
      page: typed,
    },
    { requiredKeys: [] },
  )
  const outside = fc
    .subarray(['q=a', 'size=25', 'sizes=2', 'price=1..', 'page=2'])
    .map((pairs) => `?${pairs.join('&')}`)
  const step = fc.oneof(
    { weight: 3, arbitrary: entries.map((given) => ['set', given]) },
    fc.tuple(fc.constantFrom('push', 'replace'), outside),
    fc.subarray([...shop['~keys']]).map((keys) => ['revert', ...keys]),
    fc.constantFrom(['apply'], ['back'], ['tick']),
  )

  /** The link that a plain HTML form would submit for these values. */
  function submit({ price, ...others }) {
    const spell = (value) => (value == null || Number.isNaN(value) ? '' : String(value))
    const ends = [price.min, price.max].map((end) => spell(end).trim().replace(/\.$/, ''))
    const pairs = Object.entries(others).flatMap(([key, value]) => [value].flat().map((item) => [key, spell(item)]))
    return [...pairs, ['price', ends.join('') && ends.join('..')]]
  }

  it('leaves the state valid, and equal to the values wherever there is no error and nothing is dirty', async () => {
    vi.useFakeTimers()
    await fc
      .assert(
        fc.asyncProperty(fc.boolean(), fc.array(step, { maxLength: 25, size: 'max' }), async (manual, steps) => {
          const { history, store, form, shown } = setUp('', { manual })
          for (const [name, ...args] of steps) {
            const before = store.get()
            if (name === 'tick') await vi.runAllTimersAsync()
            else void (form[name] ?? history[name])(...args)

            const { values, errors, dirty } = shown()
            const [state, submitted] = [shop.read(store.get()), shop.read(submit(values))]
            const invalid = new Set(shop.issues(submit(values)).map(({ key }) => key))
            const unwritten = shop['~keys'].filter(
              (key) => JSON.stringify(state[key]) !== JSON.stringify(submitted[key]),
            )
            expect(shop.issues(store.get())).toEqual([])
            expect(new Set(Object.keys(errors))).toEqual(invalid)
            expect(dirty).toBe(invalid.size + unwritten.length > 0)
            if (name === 'set') expect(values).toMatchObject(args[0])
            if (!manual) expect(unwritten.filter((key) => !invalid.has(key))).toEqual([])
            if (name === 'apply' && invalid.size === 0) expect(dirty).toBe(false)
            else if (name === 'apply' || name === 'revert' || (name === 'set' && manual))
              expect(store.get()).toBe(before)
          }
          store.dispose()
        }),
      )
      .finally(vi.useRealTimers)
  })
})

describe("a range's ends", () => {
  const validate = z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max)
  const even = z.number().multipleOf(2, 'odd')

  it.each([
    [range(integer()), { min: '-', max: '2' }, { min: 'n.min: expected an integer, got "-"' }],
    [range(integer()), { min: ' ', max: 1.5 }, { max: 'n.max: expected an integer, got 1.5' }],
    [
      range(integer({ min: 0 }), { names: ['a', 'b'] }),
      { min: -1, max: 'x' },
      {
        min: 'n.min: expected an integer of at least 0, got -1',
        max: 'n.max: expected an integer of at least 0, got "x"',
      },
    ],
    [range(integer({ validate: even })), { min: 2, max: 3 }, { max: 'n.max: expected a valid value (odd), got 3' }],
    [range(number({ decimals: 1 })), { min: 1.25, max: '-' }, { max: 'n.max: expected a number, got "-"' }],
    [range(instant()), { min: new Date(0), max: '9' }, { max: expect.stringContaining('n.max: expected a date') }],
    [range(integer(), { validate }), { min: '1', max: '-' }, { max: 'n.max: expected an integer, got "-"' }],
    [range(integer(), { validate }), { min: '2', max: '1' }, undefined],
    [range(integer()), 'x..2', undefined],
  ])('have a message each, if they are to blame (%#)', (field, entry, ends) => {
    const { form, shown } = setUp('', {}, defineSchema({ n: field }))
    form.set({ n: entry })
    expect([Object.keys(shown().errors), shown().endErrors?.n]).toEqual([['n'], ends])
  })

  it('keep their messages while other keys change, and lose them when the link changes the range', () => {
    const { form, shown, store } = setUp('')
    form.set({ price: { min: '-', max: '' } })
    const { endErrors } = shown()
    form.set({ size: '2' })
    expect(shown().endErrors).toBe(endErrors)
    void store.update(set('price', '1..2'))
    expect(shown().endErrors).toBeUndefined()
  })
})
