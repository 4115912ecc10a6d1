import { describe, expect, it } from 'vitest'
import { empty, parse, type Update } from '../../params/index.ts'
import { recorderOf, withRecorder } from '../../params/search-params.ts'
import { defineSchema, extendSchema, keysOf, pickSchema, prefixSchema, repair } from '../index.ts'
import { indexedList, integer, list, number, oneOf, range, record, sorting, text } from '../index.ts'

const filters = defineSchema(
  { q: text({ default: '', aliases: ['search'] }), status: list(oneOf(['open', 'paid'])), total: range(number()) },
  { resets: { total: ['status'] }, writes: { q: { debounce: 300 } } },
)
const orders = extendSchema(
  filters,
  { sort: sorting(['id', 'total']), page: integer({ min: 1, default: 1 }) },
  { resets: { page: [...keysOf(filters), 'sort'] }, writes: { page: { history: 'push' } } },
)

const after = (query: string, update: Update) => decodeURIComponent(parse(query).pipe(update).toString())

/** The write options that a store would hear of. */
const writesOf = (update: Update) => recorderOf(update(withRecorder(empty, { run: {}, asked: [] }))).asked

describe('extendSchema', () => {
  it('puts the new keys last, and leaves the schema as it was', () => {
    expect(keysOf(orders)).toEqual(['q', 'status', 'total', 'sort', 'page'])
    expect(keysOf(filters)).toEqual(['q', 'status', 'total'])
    expect(after('page=3', filters.set({ q: 'a' }))).toBe('page=3&q=a')
  })

  it('chains old and new resets, in both directions', () => {
    const wider = extendSchema(orders, { team: text() }, { resets: { status: ['team'], total: ['q'] } })
    const query = 'status=open&total=1..2&page=3&sort=id'
    expect(after(query, wider.set({ team: 'a' }))).toBe('sort=id&team=a')
    expect(after(query, wider.set({ q: 'a' }))).toBe('status=open&sort=id&q=a')
    expect(after(query, wider.set({ team: 'a', page: 2 }))).toBe('page=2&sort=id&team=a')
  })

  it('adds to the writes of a key, option by option', () => {
    const writes = { q: { history: 'push', debounce: undefined }, page: { history: 'replace' }, total: undefined }
    const wider = extendSchema(orders, {}, { writes })
    expect(writesOf(wider.set({ q: 'a', page: 2 }))).toEqual([
      { debounce: 300, history: 'push' },
      { history: 'replace' },
    ])
  })

  it('takes a name from a pattern that it fits', () => {
    const schema = extendSchema(defineSchema({ rest: record(text(), { name: '*' }) }), { page: integer() })
    expect(schema.read('a=1&page=2')).toEqual({ rest: { a: '1' }, page: 2 })
  })

  it('adds to a pick, whose left-out keys stay out and are still reset', () => {
    const schema = extendSchema(pickSchema(orders, ['q']), { team: text() }, { resets: { q: ['team'] } })
    expect(schema.read('q=a&page=2')).toEqual({ q: 'a', team: null })
    expect(after('q=a&page=2&sort=id', schema.set({ team: 'b' }))).toBe('sort=id&team=b')
  })

  it('replaces a key that a pick left out, and keeps its resets and writes', () => {
    const schema = extendSchema(pickSchema(orders, ['q']), { page: integer({ name: 'p', default: 0 }) })
    expect(schema.read('page=2')).toEqual({ q: '', page: 0 })
    expect(after('p=2', schema.set({ q: 'a' }))).toBe('q=a')
    expect(writesOf(schema.set({ page: 1 }))).toEqual([{ history: 'push' }])
  })

  it('takes keys that every object inherits', () => {
    const base = defineSchema({ ['__proto__']: text() }, { resets: { ['__proto__']: [] } })
    const schema = extendSchema(base, { constructor: text() }, { resets: { ['__proto__']: ['constructor'] } })
    expect(after('__proto__=a', schema.set({ constructor: 'b' }))).toBe('constructor=b')
  })
})

describe('prefixSchema', () => {
  const spread = prefixSchema(
    defineSchema({
      price: range(number(), { names: ['from', 'to'], aliases: ['price'] }),
      sort: sorting(['id'], { names: ['sort', 'order'] }),
      ids: indexedList(integer()),
      rest: record(list(text()), { name: '*x' }),
      max: integer(),
    }),
    'a.',
  )

  it('prefixes names and aliases, and keeps resets and writes', () => {
    const archived = prefixSchema(orders, 'old.')
    expect(archived.read('old.search=a&q=b&page=2')).toMatchObject({ q: 'a', page: 1 })
    expect(after('old.search=a&page=2&old.page=2', archived.set({ q: 'b' }))).toBe('old.q=b&page=2')
    expect(writesOf(archived.set({ q: 'b' }))).toEqual([{ debounce: 300 }])
  })

  it('prefixes fields with several names or a pattern', () => {
    const patch = { price: { min: 1, max: 2 }, sort: [{ by: 'id', direction: 'desc' }], ids: [7], rest: { t: ['b'] } }
    expect(after('a.price=5..6&from=9', spread.set(patch))).toBe(
      'a.from=1&a.to=2&from=9&a.sort=id&a.order=desc&a.ids[0]=7&a.tx=b',
    )
  })

  it("keeps a pattern off its neighbours' names, also of those that are added later", () => {
    expect(spread.read('a.max=1&a.tax=2&tax=3')).toMatchObject({ max: 1, rest: { ta: ['2'] } })
    expect(extendSchema(spread, { tax: text({ name: 'a.tax' }) }).read('a.tax=2').rest).toEqual({})
  })

  it('gives the prefixed name in an issue', () => {
    expect(spread.issues('a.to=x&a.price=1&a.ids[3]=y&a.max=z').map(({ key, name }) => [key, name])).toEqual([
      ['price', 'a.to'],
      ['ids', 'a.ids[3]'],
      ['max', 'a.max'],
    ])
  })

  it('takes a prefix with a star as it is', () => {
    const schema = prefixSchema(defineSchema({ f: record(text(), { name: 'f.*' }) }), '*')
    expect(schema.read('*f.a=1&xf.b=2').f).toEqual({ a: '1' })
  })

  it('is repaired under its own names', () => {
    expect(after('amp;A.FROM=2).&amp;from=2).', repair(spread))).toBe('a.from=2&amp;from=2).')
  })
})

describe('pickSchema', () => {
  const panel = pickSchema(orders, keysOf(filters))

  it('clears its keys and what they reset, and keeps the rest', () => {
    expect(after('q=a&status=open&sort=id&page=3', panel.reset())).toBe('sort=id')
    expect(after('q=a&page=3', pickSchema(orders, []).reset())).toBe('q=a&page=3')
  })

  it("causes the whole schema's resets and writes by every update", () => {
    expect(after('page=3', panel.toggle('status', 'open'))).toBe('status=open')
    expect(after('page=3', pickSchema(orders, ['sort']).cycleSort('sort', 'id'))).toBe('sort=id')
    expect(writesOf(panel.set({ q: 'a' }))).toEqual([{ debounce: 300 }])
  })

  it('shows a function only its own state', () => {
    expect(
      after(
        'q=a&page=3',
        panel.set((state) => ({ q: Object.keys(state).join() })),
      ),
    ).toBe('q=q,status,total')
  })

  it("has its keys in the schema's order, each once", () => {
    expect(keysOf(pickSchema(orders, ['page', 'q', 'page']))).toEqual(['q', 'page'])
  })

  it('has no issue, canonical name or repair for a key that it left out', () => {
    expect(panel.issues('page=0')).toEqual([])
    expect(panel['~standard'].validate('page=0&q=a')).toEqual({ value: { q: 'a', status: [], total: null } })
    expect(panel.canonical('page=2&q=a').toString()).toBe('q=a')
    expect(after('amp;page=2&amp;q=a', repair(panel))).toBe('amp;page=2&q=a')
  })

  it('keeps a pattern off the names of keys that it left out', () => {
    const rest = pickSchema(defineSchema({ rest: record(text(), { name: '*' }), page: integer() }), ['rest'])
    expect(rest.read('a=1&page=2')).toEqual({ rest: { a: '1' } })
    expect(after('a=1&page=2', rest.reset())).toBe('page=2')
  })

  it.each([
    ['set', () => panel.set({ page: 2 })],
    ['reset', () => panel.reset('page')],
    ['toggle', () => panel.toggle(['page', 'a'], 2)],
    ['cycleSort', () => panel.cycleSort('page', 'id')],
  ])('refuses a key that it left out, in %s', (_, update) => {
    expect(() => after('', update())).toThrow('key: expected one of "q", "status", "total", got "page"')
  })
})

describe('a mistake is named', () => {
  const { '~options': _, ...handBuilt } = filters

  it.each(
    [
      [
        () => extendSchema(filters, { q: text() }),
        'extendSchema: expected a key that the schema does not have yet, got "q"',
      ],
      [
        () => extendSchema(filters, { search: text() }),
        'search: expected a name that q does not already use, got "search"',
      ],
      [() => extendSchema(filters, { page: integer }), 'page: expected a field such as text(), got function'],
      [() => extendSchema(filters, orders), 'extendSchema: expected fields such as { page: integer() }, got a schema'],
      [() => extendSchema(filters, {}, { resets: { page: ['q'] } }), 'one of "q", "status", "total", got "page"'],
      [() => extendSchema(pickSchema(orders, ['q']), { p: text({ name: 'page' }) }), 'that page does not already use'],
      [() => pickSchema(filters, ['page']), 'pickSchema: expected one of "q", "status", "total", got "page"'],
      [() => extendSchema(orders, {}, { resets: { page: 'q' } }), 'resets.page: expected an array of keys, got "q"'],
      [() => extendSchema(orders), 'extendSchema: expected fields such as { page: integer() }, got undefined'],
      [() => pickSchema(filters, 'q'), 'pickSchema: expected an array of keys, got "q"'],
      [() => pickSchema(pickSchema(orders, ['q']), ['page']), 'pickSchema: expected one of "q", got "page"'],
      [() => prefixSchema(filters), 'prefixSchema: expected text to put before each name, got undefined'],
      [() => prefixSchema('old.', filters), 'prefixSchema: expected a schema from defineSchema, got String'],
      [() => extendSchema({ q: text() }, {}), 'extendSchema: expected a schema from defineSchema, got Object'],
      [() => pickSchema(handBuilt, []), 'expected a schema from defineSchema, got one that was built by hand'],
      [() => after('', pickSchema(orders, ['q']).set(null)), 'patch: expected an object, got null'],
    ].map((row) => row.toReversed()),
  )('%s', (message, mistake) => {
    expect(mistake).toThrow(message)
  })
})
