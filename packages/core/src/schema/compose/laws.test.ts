import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { filter, format, from, parse, set, type SearchParams } from '../../params/index.ts'
import { chunksOf } from '../../params/search-params.ts'
import { activeFilters, defineSchema, extendSchema, formValidator, keysOf, pickSchema, prefixSchema } from '../index.ts'
import { custom, indexedList, integer, list, range, record, repair, text } from '../index.ts'
import { cases, linksOf, linkTexts, spreadCases, spreadNames } from '../testing/cases.ts'

// Each law runs once for each kind of field, so each run is short.
const check = (property) => fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 12) })

const OPTIONS = { resets: { page: ['x'] } }
const prefixes = fc.constantFrom('a.', 'x', 'x[', '*', '%', 'é ', '')
const prefixed = (prefix: string, params: SearchParams) =>
  from([...params].map(([name, text]) => [prefix + name, text]))

/** The pairs that an update gives, or the kind of its error. */
function outcome(params: SearchParams, update, prefix = '') {
  try {
    return [...prefixed(prefix, params.pipe(update))]
  } catch (error) {
    return error.name
  }
}

/** All that a schema does with a link and an update. `prefix` is put before each name of the result. */
function behaviour(schema, params: SearchParams, update, prefix = '') {
  return {
    keys: keysOf(schema),
    state: schema.read(params),
    issues: schema.issues(params).map(({ key, name, text }) => [key, prefix + name, text]),
    canonical: [...prefixed(prefix, schema.canonical(params))],
    written: outcome(params, update(schema), prefix),
  }
}

describe.each([...cases, ...spreadCases])('with %s', (_, x, values) => {
  // `x.b` fits the patterns of the records, which must leave it to its own field.
  const others = { note: text({ name: 'x.b' }), page: integer({ default: 1 }) }
  const schema = defineSchema({ x, ...others }, OPTIONS)
  const defaults = schema.read('')
  const noise = linksOf([...spreadNames, 'page', 'other'])
  const valid = values.map((value) => outcome(parse('page=2'), schema.set({ x: value, page: 2 })))
  const links = fc.oneof(noise, valid.filter(Array.isArray).map(from))
  const updates = fc.oneof(
    values.map((value) => (schema) => schema.set({ x: value })),
    fc.constantFrom(
      (schema) => schema.reset('x'),
      (schema) => schema.set({ x: null }),
      (schema) => schema.set(({ x }) => ({ x })),
    ),
  )

  it('a prefix changes the names and nothing else', async () => {
    await check(
      fc.property(links, updates, prefixes, (params, update, prefix) => {
        const actual = behaviour(prefixSchema(schema, prefix), prefixed(prefix, params), update)
        expect(actual).toEqual(behaviour(schema, params, update, prefix))
      }),
    )
  })

  it('two prefixes are one', async () => {
    await check(
      fc.property(links, updates, prefixes, prefixes, (params, update, inner, outer) => {
        const twice = prefixSchema(prefixSchema(schema, inner), outer)
        const link = prefixed(outer + inner, params)
        expect(behaviour(twice, link, update)).toEqual(behaviour(prefixSchema(schema, outer + inner), link, update))
      }),
    )
  })

  it("a prefixed schema never reads or touches another's names", async () => {
    const ours = prefixSchema(schema, 'a.')
    const rest = filter((_, name) => !name.startsWith('a.'))
    await check(
      fc.property(links, links, values, (own, other, value) => {
        const params = from([...other, ...prefixed('a.', own), ...prefixed('b.', other)])
        expect(ours.read(params)).toEqual(schema.read(own))
        const written = [ours.reset(), ours.set({ x: value })].map((update) => outcome(params, update))
        for (const pairs of written.filter(Array.isArray)) expect(from(pairs).pipe(rest)).toEqual(params.pipe(rest))
      }),
    )
  })

  it('extending gives what defining all at once does', async () => {
    const extended = extendSchema(defineSchema({ x }), others, OPTIONS)
    await check(
      fc.property(links, updates, (params, update) => {
        expect(behaviour(extended, params, update)).toEqual(behaviour(schema, params, update))
      }),
    )
  })

  it('a pick reads and writes as the whole does', async () => {
    const part = pickSchema(schema, ['x'])
    await check(
      fc.property(links, updates, (params, update) => {
        expect(part.read(params)).toEqual({ x: schema.read(params).x })
        expect(part.issues(params)).toEqual(schema.issues(params).filter(({ key }) => key === 'x'))
        expect(outcome(params, update(part))).toEqual(outcome(params, update(schema)))
      }),
    )
  })

  it('picking, prefixing and extending give the same in any order', async () => {
    const steps = [
      (schema) => pickSchema(schema, keysOf(schema).toSpliced(keysOf(schema).indexOf('page'), 1)),
      (schema) => prefixSchema(schema, 'a.'),
      (schema, isPrefixed) => extendSchema(schema, { note: text({ name: isPrefixed ? 'a.x.b' : 'x.b' }) }),
    ]
    const expected = pickSchema(schema, ['x', 'note'])
    await check(
      fc.property(links, updates, fc.shuffledSubarray(steps, { minLength: 3 }), (params, update, order) => {
        const start = defineSchema({ x, page: others.page }, OPTIONS)
        const actual = order.reduce((schema, step, at) => step(schema, order.indexOf(steps[1]) < at), start)
        expect(behaviour(actual, prefixed('a.', params), update)).toEqual(behaviour(expected, params, update, 'a.'))
      }),
    )
  })

  it('removing every active filter, in any order, gives the defaults', async () => {
    await check(
      fc.property(links, fc.func(fc.nat()), (params, rank) => {
        const filters = activeFilters(schema, schema.read(params))
        const order = [...filters.keys()].sort((a, b) => rank(a) - rank(b))
        const state = schema.read(params.pipe(...order.map((at) => filters[at].remove)))
        expect(activeFilters(schema, state)).toEqual([])
        // A key that had no filter may be empty rather than at its default, as `..` is.
        for (const { key } of filters) expect(state[key]).toEqual(defaults[key])
      }),
    )
  })

  it('removing one active filter leaves the others', async () => {
    const part = pickSchema(schema, ['x', 'note'])
    const filtersIn = (params) => activeFilters(part, part.read(params))
    const shown = (filters) => filters.map(({ key, member, value }) => [key, member, value])
    await check(
      fc.property(links, (params) => {
        const filters = filtersIn(params)
        for (const removed of filters) {
          const after = params.pipe(removed.remove)
          const left = filtersIn(after)
          // What is left of a list may be its default, which is no filter.
          const isGone = (key) => key === removed.key && !left.some((other) => other.key === key)
          expect(shown(left)).toEqual(shown(filters.filter((other) => other !== removed && !isGone(other.key))))
          if (isGone(removed.key)) expect(part.read(after)[removed.key]).toEqual(defaults[removed.key])
        }
      }),
    )
  })

  it('what formValidator passes never throws in set, and leaves no issue', async () => {
    const parts = fc.oneof(linkTexts, fc.constantFrom('', '1', '1,5', 2, null, undefined, NaN, true, new Date(NaN)))
    const entries = fc.oneof(
      values,
      parts,
      fc.array(parts, { maxLength: 3 }),
      fc.record({ min: parts, max: parts }),
      fc.array(fc.record({ by: fc.constantFrom('total', 'price'), op: fc.constantFrom('gt', 'has'), value: parts })),
      fc.anything({ maxDepth: 1, withDate: true, withSet: true, withBigInt: true }),
    )
    const part = prefixSchema(pickSchema(schema, ['x']), 'a.')
    const { validate } = formValidator(part)['~standard']
    await check(
      fc.property(fc.array(entries, { minLength: 4, maxLength: 4 }), links, (entries, params) => {
        for (const { value, issues } of entries.map((x) => validate({ x }))) {
          if (issues) expect(new Set(issues.map(({ path }) => path[0]))).toEqual(new Set(['x']))
          else expect(part.issues(prefixed('a.', params).pipe(part.set(value)))).toEqual([])
        }
      }),
    )
  })

  it('formValidator passes any state', async () => {
    const { validate } = formValidator(schema)['~standard']
    await check(fc.property(links, (params) => void expect(validate(schema.read(params)).issues).toBeUndefined()))
  })

  it('a composed schema shares what a write leaves alone', async () => {
    const compose = () => pickSchema(prefixSchema(extendSchema(schema, { n: integer() }), 'a.'), ['x', 'n'])
    const composed = compose()
    await check(
      fc.property(links, (link) => {
        const params = prefixed('a.', link)
        const before = composed['~select'](params)
        const later = params.pipe(composed.set({ n: 1 }), set('other', 1))
        expect(composed.read(later).x).toBe(before.state.x)
        // A component may compose its schema anew in each render.
        expect(compose()['~select'](parse(format(params)), before)).toBe(before)
        const mended = params.pipe(composed.set((state) => state))
        expect(mended.pipe(composed.set((state) => state))).toBe(mended)
      }),
    )
  })

  it('a prefixed schema is repaired as the schema is', async () => {
    const ours = prefixSchema(schema, 'a.')
    const toNames = [([name, text]) => [`amp;${name}`, text], ([name, text]) => [name.toUpperCase(), text]]
    // To the pattern `*`, no name is damaged.
    const takesAnyName = schema.canonical('stranger=1').size > 0
    const damages = fc.constantFrom(([name, text]) => [name, `${text}).`], ...(takesAnyName ? [] : toNames))
    await check(
      fc.property(valid.filter(Array.isArray), damages, (pairs, damage) => {
        const [link, ourLink] = [pairs, [...prefixed('a.', pairs)]].map((pairs) => from(pairs.map(damage)))
        expect(ours.read(ourLink.pipe(repair(ours)))).toEqual(schema.read(link.pipe(repair(schema))))
      }),
    )
  })
})

describe('behind a prefix and in a pick', () => {
  const compose = (x) => pickSchema(prefixSchema(defineSchema({ x, page: integer() }), 'a.'), ['x'])
  const ids = Array.from({ length: 1000 }, (_, id) => id)
  const byKey = (ids) => Object.fromEntries(ids.map((id, at) => [`k${at}`, id]))

  it.each([
    ['list', list(integer()), (ids) => ids, 2],
    ['indexed list', indexedList(integer()), (ids) => ids, 1],
    ['record', record(integer(), { name: 'x.*' }), byKey, 1],
  ])('a change to one item of a %s of 1,000 copies few chunks', (_, x, valueOf, most) => {
    const schema = compose(x)
    const before = parse('other=1').pipe(schema.set({ x: valueOf(ids) }))
    const after = before.pipe(schema.set({ x: valueOf(ids.with(500, -1)) }))
    const copied = new Set(chunksOf(after)).difference(new Set(chunksOf(before))).size
    expect(copied).toBeGreaterThan(0)
    expect(copied).toBeLessThanOrEqual(most)
  })

  it('the items that stay keep their spelling, and the names that stay their arrays', () => {
    const schema = compose(record(list(text()), { name: 'x.*' }))
    const before = parse('a.x.s=a%20b&a.x.t=c&a.x.t=%64')
    const [kept, changed] = [before.getAll('a.x.s'), before.getAll('a.x.t')]
    const after = before.pipe(schema.toggle(['x', 't'], 'e'))
    expect(format(after)).toBe('a.x.s=a%20b&a.x.t=c&a.x.t=%64&a.x.t=e')
    expect(after.getAll('a.x.s')).toBe(kept)
    expect([changed, after.getAll('a.x.t')]).toEqual([
      ['c', 'd'],
      ['c', 'd', 'e'],
    ])
  })

  it.each([
    ['one value', (item) => item, 'a.x=1'],
    ['a range with names', (item) => range(item, { names: ['from', 'to'] }), 'a.from=1&a.to=2'],
    ['a record', (item) => record(item, { name: 'x.*' }), 'a.x.a=1&a.x.b=2'],
  ])('a field of %s whose pairs are unchanged is not decoded again', (_, fieldOf, link) => {
    const decode = vi.fn(Number)
    const schema = compose(fieldOf(custom({ parse: decode, print: String })))
    const params = parse(link)
    const { x } = schema.read(params)
    decode.mockClear()
    expect(schema.read(params.pipe(set('a.page', 2))).x).toBe(x)
    expect(decode).not.toHaveBeenCalled()
  })
})
