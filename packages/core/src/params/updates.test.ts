import { expect, it } from 'vitest'
import { append, dedupe, deleteOne, deleteValue, empty, merge, parse, rename, set, setAll, toggle } from './index.ts'

it('deletes every pair with a value, or only the first', () => {
  const params = parse('t=a&t=b&t=a&q=x')
  expect(params.pipe(deleteValue('t', 'a')).toString()).toBe('t=b&q=x')
  expect(params.pipe(deleteOne('t', 'a')).toString()).toBe('t=b&t=a&q=x')
  expect(params.pipe(deleteOne('t', 'b')).toString()).toBe('t=a&t=a&q=x')
})

it('adds renamed pairs to the values of a name that was already read', () => {
  const params = parse('to=1&from=2')
  expect(params.getAll('to')).toEqual(['1'])
  expect(params.pipe(rename('from', 'to')).getAll('to')).toEqual(['1', '2'])
  expect(params.pipe(rename('to', 'to'))).toBe(params)
})

it('keeps constructor and __proto__ as ordinary names', () => {
  expect(parse('constructor=1&__proto__=2').pipe(set('a', 1)).toString()).toBe('constructor=1&__proto__=2&a=1')
})

it.each([
  ['setAll', setAll('t', ['a', 'b'])],
  ['merge', merge({ t: ['a', 'b'] })],
])('%s gathers the same values when other pairs stand between them', (_, update) => {
  expect(parse('t=a&q=x&t=b').pipe(update).toString()).toBe('t=a&t=b&q=x')
})

it('merges null as a removal, and undefined or the same values as no change', () => {
  const params = parse('q=x&t=a&t=b&page=2')
  expect(params.pipe(merge({ page: null })).toString()).toBe('q=x&t=a&t=b')
  expect(params.pipe(merge({ page: undefined, t: ['a', 'b'] }))).toBe(params)
})

it('sets the values of any iterable, as they were when the update was made', () => {
  const values = new Set(['a', 'b'])
  const update = setAll('t', values)
  values.add('c')
  expect(empty.pipe(update).toString()).toBe('t=a&t=b')
})

it('takes more values than a call takes arguments', () => {
  const values = Array.from({ length: 200_000 }, (_, index) => index)
  const params = parse('t=a&q=x')
  expect(params.pipe(setAll('t', values), dedupe()).size).toBe(200_001)
  expect(params.pipe(merge({ t: values, u: values })).size).toBe(400_001)
})

it.each([append, set, toggle, deleteValue, deleteOne])('refuses a value that has no text form: %o', (update) => {
  expect(() => update('since', new Date())).toThrow(/^since: expected .* got Date$/)
  expect(() => update('q', undefined)).toThrow(/^q: expected .* got Undefined$/)
})

it.each([
  ['abc', 'String'],
  [{ a: 1 }, 'Object'],
  [null, 'Null'],
])('refuses to set all values from %j', (values, kind) => {
  expect(() => setAll('t', values)).toThrow(new TypeError(`t: expected a list, got ${kind}`))
})

it('refuses an update that returns no SearchParams, and a query that is none', () => {
  expect(() => empty.pipe(() => undefined)).toThrow(new TypeError('query: expected a SearchParams, got Undefined'))
  expect(() => set('a', 1)(new URLSearchParams())).toThrow('expected a SearchParams, got URLSearchParams')
})

it('finds each value in a long run of one name, and renews the array of its values', () => {
  const ids = Array.from({ length: 200 }, (_, index) => `${index % 150}`)
  const params = parse(`q=x&id=${ids.join('&id=')}`)
  expect(params.getAll('id')).toEqual(ids)
  for (const id of [...ids, '150', '']) {
    const expected = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]
    expect(params.pipe(toggle('id', id)).getAll('id')).toEqual(expected)
  }
})
