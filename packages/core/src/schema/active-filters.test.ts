import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { parse } from '../params/index.ts'
import { activeFilters, defineSchema, pickSchema, prefixSchema, type Field } from './index.ts'
import { boolean, conditions, convert, indexedList, instant, integer, json, list, nullable } from './index.ts'
import { oneOf, range, record, sorting, text, tuple, union } from './index.ts'

/** Each filter of a field under the key `x`: its member, its value, and the query without it. */
function filtersOf(field: Field<unknown>, query: string) {
  const schema = defineSchema({ x: field })
  return activeFilters(schema, schema.read(query)).map(({ member, value, remove }) => [
    ...(member === undefined ? [] : [member]),
    value,
    decodeURIComponent(parse(query).pipe(remove).toString()),
  ])
}

const asPair = { to: (ends) => ends && [ends.min, ends.max], from: ([min, max]) => ({ min, max }) }
const asRows = { to: (ids) => ids.map((id) => ({ id })), from: (rows) => rows.map(({ id }) => id) }
const asSet = { to: (ids) => new Set(ids), from: (ids) => [...ids] }
const asEnds = { to: ([min = 0, max = 9]) => [min, max], from: (ends) => ends }
const byId = { by: 'id', direction: 'asc' }

describe('activeFilters', () => {
  it.each([
    ['text', text(), 'x=a', 'a'],
    ['zero', integer(), 'x=0', 0],
    ['false', boolean(), 'x=false', false],
    ['a date', instant({ unit: 'ms' }), 'x=0', new Date(0)],
    ['a range', range(integer()), 'x=..2', { min: null, max: 2 }],
    ['a sorting', sorting(['id', 'name']), 'x=id,name', [byId, { ...byId, by: 'name' }]],
    ['a tuple', tuple([integer(), integer()]), 'x=1,2', [1, 2]],
    ['a union', union([oneOf(['a']), list(integer())]), 'x=1&x=2', [1, 2]],
    ['JSON', json(z.array(z.number())), 'x=[1,2]', [1, 2]],
    ['a converted range', convert(range(integer()), asPair), 'x=1..2', [1, 2]],
    ['a list that is converted to a set', convert(list(integer()), asSet), 'x=1&x=2', new Set([1, 2])],
    ['a list that is converted to a pair', convert(list(integer()), asEnds), 'x=1&x=2', [1, 2]],
  ])('gives one filter for %s', (_, field, query, value) => {
    expect(filtersOf(field, query)).toEqual([[value, '']])
  })

  it.each([
    ['the default', integer({ default: 1 }), 'x=1'],
    ['a default that is an object', list(text(), { default: ['a'] }), 'x=a'],
    ['invalid text', integer(), 'x=a'],
    ['empty text', text(), 'x='],
    ['two open ends', range(integer()), 'x=..'],
    ['two open ends over a default', range(integer(), { default: { min: 1, max: 2 } }), 'x=..'],
    ['two open ends in a union', union([oneOf(['a']), range(integer())]), 'x=..'],
    ['two open ends in a record', record(range(integer()), { name: 'x.*' }), 'x.a=..'],
    ['two open ends that are converted', convert(range(integer(), { names: ['a', 'b'] }), asPair), 'a='],
    ['null over a default', nullable(integer({ default: 1 })), 'x='],
    ['no items over a default', list(text(), { default: ['a'] }), 'x='],
    ['an empty set over a default', convert(list(integer(), { default: [1] }), asSet), 'x='],
  ])('gives none for %s', (_, field, query) => {
    expect(filtersOf(field, query)).toEqual([])
  })

  it.each([
    ['a list', list(integer()), 'x=1&x=2', [1, 'x=2'], [2, 'x=1']],
    ['a list with an item twice', list(integer()), 'x=1&x=2&x=1', [1, 'x=2'], [2, 'x=1&x=1']],
    ['an indexed list', indexedList(integer()), 'x[0]=1&x[1]=2', [1, 'x[0]=2'], [2, 'x[0]=1']],
    ['a list with a default', list(integer(), { default: [1] }), 'x=1&x=2', [1, 'x=2'], [2, '']],
    ['a converted list', convert(list(integer()), asRows), 'x=1&x=2', [{ id: 1 }, 'x=2'], [{ id: 2 }, 'x=1']],
    [
      'conditions',
      conditions({ n: { gt: integer(), empty: null } }),
      'x=n:gt:1&x=n:empty',
      [{ by: 'n', op: 'gt', value: 1 }, 'x=n:empty'],
      [{ by: 'n', op: 'empty', value: null }, 'x=n:gt:1'],
    ],
    ['a record', record(integer(), { name: '*' }), 'a=1&__proto__=2', ['a', 1, '__proto__=2'], ['__proto__', 2, 'a=1']],
    [
      'a record of lists',
      record(list(integer()), { name: '*' }),
      'a=1&a=2&b=1',
      ['a', 1, 'a=2&b=1'],
      ['a', 2, 'a=1&b=1'],
      ['b', 1, 'a=1&a=2'],
    ],
  ])('gives one for each item of %s', (_, field, query, ...filters) => {
    expect(filtersOf(field, query)).toEqual(filters)
  })

  it('returns to the default when the last item goes', () => {
    expect(filtersOf(list(integer(), { default: [1] }), 'x=2')).toEqual([[2, '']])
    expect(filtersOf(record(integer(), { name: 'x.*', default: { a: 1 } }), 'x.b=2')).toEqual([['b', 2, '']])
  })

  it('clears a list whose validator refuses what would be left', () => {
    const pair = list(integer(), { validate: z.array(z.number()).min(2) })
    expect(filtersOf(pair, 'x=1&x=2').map(([, query]) => query)).toEqual(['', ''])
  })

  const shop = defineSchema(
    { q: text(), brand: list(text()), f: record(list(text()), { name: 'f.*' }), page: integer({ default: 1 }) },
    { resets: { page: ['q', 'brand', 'f'] } },
  )

  it("takes a pick with the whole schema's state, and causes its resets", () => {
    const params = parse('a.page=2&a.brand=hoka&a.q=boots&brand=hoka')
    const prefixed = prefixSchema(shop, 'a.')
    const filters = activeFilters(pickSchema(prefixed, ['brand', 'q']), prefixed.read(params))
    expect(filters.map(({ key }) => key)).toEqual(['q', 'brand'])
    expect(params.pipe(filters[1].remove).toString()).toBe('a.q=boots&brand=hoka')
  })

  it('removes from the query as it is by then, and leaves one without the filter alone', () => {
    const [brand, facet] = activeFilters(shop, shop.read('brand=hoka&f.color=red'))
    expect(parse('brand=on&brand=hoka&f.color=red&f.size=9').pipe(brand.remove, facet.remove).toString()).toBe(
      'brand=on&f.size=9',
    )
    for (const params of [parse('brand=on&f.color=blue&page=2'), parse('page=2')]) {
      expect(params.pipe(brand.remove, facet.remove)).toBe(params)
    }
  })

  it('gives one filter for each key of a schema that was built by hand', () => {
    const filters = activeFilters({ ...shop, '~fields': undefined }, shop.read('brand=a&brand=b'))
    expect(filters).toMatchObject([{ key: 'brand', value: ['a', 'b'] }])
    expect(parse('brand=a&q=b').pipe(filters[0].remove).toString()).toBe('q=b')
  })
})
