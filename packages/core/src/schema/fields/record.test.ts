import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { empty, from, parse, type Update } from '../../params/index.ts'
import { defineSchema, indexedList, integer, list, range, record, text } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const shop = defineSchema(
  {
    facets: record(list(text()), { name: 'f.*', aliases: ['old.*'] }),
    sort: text({ name: 'f.sort' }),
    page: integer(),
  },
  { resets: { page: ['facets'] } },
)
const sizes = record(integer(), { name: 'f.*' })
const after = (query: string, update: Update) => parse(query).pipe(update).toString()

describe('record', () => {
  it('is frozen and has no prototype, so that __proto__ is an ordinary key', () => {
    const { facets } = shop.read('f.__proto__=x')
    expect(Object.entries(facets)).toEqual([['__proto__', ['x']]])
    for (const value of [facets, shop.read('').facets]) {
      expect([Object.getPrototypeOf(value), Object.isFrozen(value)]).toEqual([null, true])
    }
    expect(after('f.__proto__=x', shop.toggle(['facets', '__proto__'], 'y'))).toBe('f.__proto__=x&f.__proto__=y')
    expect(after('', shop.toggle(['facets', 'constructor'], 'y'))).toBe('f.constructor=y')
  })

  it('drops an invalid value alone, and has its default if all are invalid', () => {
    expect(readX(sizes, 'f.a=1&f.b=two')).toEqual({
      value: { a: 1 },
      issues: [{ key: 'x', name: 'f.b', text: 'two', message: 'x: expected an integer, got "two"' }],
    })
    expect(readX(record(integer(), { name: 'f.*', default: { a: 1 } }), 'f.b=two').value).toEqual({ a: 1 })
  })

  it('is replaced as a whole, in place, and without its emptied values', () => {
    expect(writeX(sizes, { c: 3, a: 2, d: null, e: '', f: NaN, g: undefined }, 'f.a=1&q=a&f.b=2')).toBe(
      'f.c=3&f.a=2&q=a',
    )
  })

  it('toggles an item of one of its lists, drops the list with its last item, and resets its dependants', () => {
    expect(after('f.size=9&page=3', shop.toggle(['facets', 'color'], 'red'))).toBe('f.size=9&f.color=red')
    expect(after('f.color=red&f.size=9', shop.toggle(['facets', 'color'], 'red'))).toBe('f.size=9')
    const params = parse('f.color=red&page=3')
    expect(params.pipe(shop.toggle(['facets', 'size'], '9', false))).toBe(params)
  })

  it('leaves a name that another field spells out to that field', () => {
    expect(shop.read('f.sort=a&f.size=9')).toEqual({ facets: { size: ['9'] }, sort: 'a', page: null })
    expect(after('f.sort=a&f.size=9', shop.reset('facets'))).toBe('f.sort=a')
    expect(() => after('', shop.set({ facets: { sort: ['a'] } }))).toThrow(
      'facets: expected a value that does not need the name "f.sort"',
    )
  })

  it('reads an older pattern while its own is absent, and replaces it', () => {
    expect(shop.read('old.a=1').facets).toEqual({ a: ['1'] })
    expect(after('old.a=1&f.b=2', shop.set({ facets: { b: ['2'] } }))).toBe('f.b=2')
  })

  it('has one canonical link whatever the order of its keys', () => {
    expect(shop.canonical('f.b=2&f.a=1&f.c=').toString()).toBe('f.a=1&f.b=2')
  })

  it('is validated as a whole', () => {
    const validate = z.record(z.string().max(1), z.number())
    expect(readX(record(integer(), { name: 'f.*', validate }), 'f.long=1')).toMatchObject({ value: {}, issues: [{}] })
  })

  it('takes its key for the pattern if it has no name', () => {
    expect(defineSchema({ 'f.*': record(integer()) }).read('f.a=1')).toEqual({ 'f.*': { a: 1 } })
  })

  it.each([[1], 'a', 5, new Map([['a', 1]]), { a: '1' }].map((value) => [value]))('refuses to write %o', (value) => {
    expect(() => writeX(sizes, value)).toThrow('x: expected a record in which each value is an integer')
  })

  it('reads and writes 10,000 keys', () => {
    const params = from(Array.from({ length: 10_000 }, (_, index) => [`f.k${index}`, index]))
    expect(empty.pipe(shop.set(shop.read(params))).toString()).toBe(params.toString())
    expect(params.pipe(shop.toggle(['facets', 'k7'], '7')).size).toBe(9_999)
  })

  it.each([
    [() => record(text(), { name: 'f' }), 'record: expected a pattern with one *, got "f"'],
    [() => record(text(), { name: '*.*' }), 'record: expected a pattern with one *, got "*.*"'],
    [() => defineSchema({ f: record(text()) }), 'record: expected a pattern with one *, got "f"'],
    [() => list(sizes), 'list: expected a field with one name, got one with several'],
    [() => record(range(text(), { names: ['a', 'b'] })), 'record: expected a field with one name'],
    [() => shop.toggle('facets' as never, 'a' as never), 'toggle: expected [key, member] of a record of lists'],
    [
      () => defineSchema({ a: sizes, b: record(text(), { name: '*_min' }) }),
      'b: expected a pattern that does not overlap "f.*" of a, got "*_min"',
    ],
    [
      () => defineSchema({ a: record(text(), { name: 'ids[*]' }), ids: indexedList(text()) }),
      'ids: expected a pattern that does not overlap "ids[*]" of a',
    ],
  ])('refuses a mistake in the schema: $1', (define, message) => {
    expect(define).toThrow(message)
  })
})
