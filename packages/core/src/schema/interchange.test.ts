// Links pass between our fields and the libraries that back ends and older front ends use, in both directions.
import * as fc from 'fast-check'
import qs from 'qs'
import queryString from 'query-string'
import { describe, expect, it } from 'vitest'
import { empty, format, parse } from '../params/index.ts'
import { defineSchema, indexedList, integer, list, number, range, record, text } from './index.ts'

const awkward = fc.constantFrom(...'a é😀&=+%#?[].:;|,~"', '%25', '%2C', '%7C')
const word = fc
  .oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }))
  .filter((value) => value.trim() !== '')

/** Neither side can undo the other's way of escaping a separator. */
const wordWithout = (separator) =>
  word.filter((value) => ![separator, encodeURIComponent(separator), '%25'].some((part) => value.includes(part)))

const byQs = (arrayFormat, options = {}) => ({
  stringify: (value) => qs.stringify(value, { arrayFormat, ...options }),
  parse: (query) => qs.parse(query, { comma: arrayFormat === 'comma' }),
})

const byQueryString = (arrayFormat, arrayFormatSeparator = ',') => ({
  stringify: (value) => queryString.stringify(value, { arrayFormat, arrayFormatSeparator }),
  parse: (query) => queryString.parse(query, { arrayFormat, arrayFormatSeparator }),
})

const written = (schema, state, readable = '') => format(empty.pipe(schema.set(state)), { readable })
const check = (...args) => fc.assert(fc.property(...args))

describe.each([
  ['qs, indices', byQs('indices'), indexedList(text())],
  ['qs, indices with plain brackets', byQs('indices', { encodeValuesOnly: true }), indexedList(text())],
  ['qs, brackets', byQs('brackets'), list(text(), { name: 'tag[]' })],
  ['qs, repeat', byQs('repeat'), list(text())],
  ['qs, comma', byQs('comma'), list(text(), { separator: ',' }), ','],
  ['qs, plain comma', byQs('comma', { encodeValuesOnly: true }), list(text(), { separator: ',' }), ','],
  ['query-string, none', byQueryString('none'), list(text())],
  ['query-string, index', byQueryString('index'), indexedList(text())],
  ['query-string, bracket', byQueryString('bracket'), list(text(), { name: 'tag[]' })],
  ['query-string, colon-list-separator', byQueryString('colon-list-separator'), list(text(), { name: 'tag:list' })],
  ['query-string, comma', byQueryString('comma'), list(text(), { separator: ',' }), ','],
  ['query-string, separator', byQueryString('separator', '|'), list(text(), { separator: '|' }), '|'],
  [
    'query-string, bracket-separator',
    byQueryString('bracket-separator', '|'),
    list(text(), { name: 'tag[]', separator: '|' }),
    '|',
  ],
])('a list of %s', (_, library, tag, separator = '') => {
  const schema = defineSchema({ tag })
  const lists = fc.array(separator ? wordWithout(separator) : word, { maxLength: 15 })

  it('is read as the library wrote it, and written back as the same pairs', () =>
    check(lists, (tag) => {
      const link = library.stringify({ tag })
      expect(schema.read(link)).toEqual({ tag })
      expect(schema.issues(link)).toEqual([])
      if (tag.length > 0) expect([...parse(written(schema, { tag }))]).toEqual([...parse(link)])
    }))

  it('is read by the library as we wrote it', () =>
    check(lists, (tag) => {
      // In formats that do not mark a list, the libraries give one item as a string.
      expect([library.parse(written(schema, { tag }, separator)).tag ?? []].flat()).toEqual(tag)
    }))
})

describe.each([
  ['brackets', {}, (key) => `${key}[*]`, (key, end) => `${key}[${end}]`],
  ['dots', { allowDots: true }, (key) => `${key}.*`, (key, end) => `${key}.${end}`],
])("qs's objects with %s", (_, options, pattern, member) => {
  const schema = defineSchema({
    filter: record(text(), { name: pattern('filter') }),
    facet: record(list(text()), { name: `${pattern('facet')}[]` }),
    price: range(number(), { names: [member('price', 'min'), member('price', 'max')] }),
  })
  // qs takes digits for an index, and drops the names of `Object.prototype`.
  const key = fc.stringMatching(/^[a-zé_ -]{1,6}$/)
  const states = fc.record({
    filter: fc.dictionary(key, word),
    facet: fc.dictionary(key, fc.array(word, { minLength: 1, maxLength: 5 })),
    price: fc.record({ min: fc.integer(), max: fc.integer() }),
  })

  it('are read as qs wrote them', () =>
    check(states, (state) => {
      expect(schema.read(qs.stringify(state, { ...options, arrayFormat: 'brackets' }))).toEqual(state)
    }))

  it('are read by qs as we wrote them', () =>
    check(states, (state) => {
      const price = { min: `${state.price.min}`, max: `${state.price.max}` }
      expect({ filter: {}, facet: {}, ...qs.parse(written(schema, state), options) }).toEqual({ ...state, price })
    }))
})

describe('where the libraries differ from us', () => {
  const commas = defineSchema({ tag: list(text(), { separator: ',' }) })
  const indexed = defineSchema({ id: indexedList(integer()) })

  it('they split only at a comma that is not escaped', () => {
    const link = written(commas, { tag: ['a', 'b'] })
    expect(byQs('comma').parse(link)).toEqual({ tag: 'a,b' })
    expect(byQueryString('comma').parse(link)).toEqual({ tag: 'a,b' })
  })

  it('an item that holds the separator does not pass', () => {
    expect(byQs('comma').parse(written(commas, { tag: ['a,b', 'c'] }, ','))).toEqual({ tag: ['a%2Cb', 'c'] })
    expect(commas.read(byQueryString('comma').stringify({ tag: ['a,b', 'c'] }))).toEqual({ tag: ['a', 'b', 'c'] })
  })

  it('qs needs its arrayLimit raised for a long list, and we do not', () => {
    const id = Array.from({ length: 30 }, (_, index) => index)
    expect(indexed.read(qs.stringify({ id }))).toEqual({ id })
    expect(qs.parse(written(indexed, { id })).id).not.toBeInstanceOf(Array)
    expect(qs.parse(written(indexed, { id }), { arrayLimit: 100 }).id).toEqual(id.map(String))
  })

  it('a gap or a null in a list is closed', () => {
    expect(indexed.read(qs.stringify({ id: [1, undefined, null, 4] }))).toEqual({ id: [1, 4] })
    expect(indexed.read(byQueryString('index').stringify({ id: [1, undefined, null, 4] }))).toEqual({ id: [1, 4] })
  })
})
