import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import { from, parse } from './index.ts'

function form(...entries) {
  const data = new FormData()
  for (const [name, value] of entries) data.append(name, value)
  return data
}

it.each([
  ['text', '?a=1&b=x+y'],
  [
    'pairs',
    [
      ['a', 1],
      ['b', 'x y'],
    ],
  ],
  [
    'an iterator',
    [
      ['a', 1n],
      ['b', 'x y'],
    ].values(),
  ],
  ['URLSearchParams', new URLSearchParams('a=1&b=x+y')],
  ['FormData', form(['a', '1'], ['b', 'x y'])],
  [
    'a Map',
    new Map([
      ['a', 1],
      ['b', 'x y'],
    ]),
  ],
  ['a record', { a: 1, b: 'x y' }],
  ['a record without a prototype', Object.assign(Object.create(null), { a: 1, b: 'x y' })],
  ['a record from another realm', runInNewContext('({ a: [1], b: "x y" })')],
])('takes %s', (_, init) => {
  expect(from(init).toString()).toBe('a=1&b=x+y')
})

it('returns a SearchParams as it is', () => {
  const params = parse('a=1')
  expect(from(params)).toBe(params)
})

it('repeats a name for an array, and skips null and undefined but no other falsy value', () => {
  const params = from({ t: ['a', null, 'b', undefined], none: [], x: null, y: undefined, n: 0, f: false, s: '' })
  expect(params.toString()).toBe('t=a&t=b&n=0&f=false&s=')
})

it('turns lone surrogates into U+FFFD', () => {
  expect([...from({ '\uD800': '\uDC00' })]).toEqual([['\uFFFD', '\uFFFD']])
  expect([...from([['\uD800', '\uDC00']])]).toEqual([['\uFFFD', '\uFFFD']])
})

it.each([
  [{ filter: {} }, 'filter: expected a string, number, boolean or bigint, got Object'],
  [{ since: new Date() }, 'since: expected a string, number, boolean or bigint, got Date'],
  [{ t: [['a']] }, 't: expected a string, number, boolean or bigint, got Array'],
  [form(['photo', new File([], 'a.png')]), 'photo: expected a string, number, boolean or bigint, got File'],
  [[['a', null]], 'a: expected a string, number, boolean or bigint, got Null'],
  [[['a']], 'a: expected [name, value], got a list of 1'],
  [[['a', 1, 2]], 'a: expected [name, value], got a list of 3'],
  [[['a', 1], []], 'pair 1: expected [name, value], got a list of 0'],
  [['ab'], 'pair 0: expected [name, value], got String'],
  [[[{}, 1]], 'name: expected a string, number, boolean or bigint, got Object'],
  [new URL('https://example.com/?a=1'), 'query: expected text, pairs or a record, got URL'],
  [Promise.resolve({}), 'query: expected text, pairs or a record, got Promise'],
  [null, 'query: expected text, pairs or a record, got Null'],
])('refuses bad input %#, and names the cause', (init, message) => {
  expect(() => from(init)).toThrow(new TypeError(message))
})

it('reads a record that a parser filled without minding inherited names, as Next.js does', () => {
  const record = {}
  for (const [name, value] of new URLSearchParams('constructor=1&toString=2&toString=3&a=4')) {
    record[name] = record[name] ? [record[name], value].flat() : value
  }
  expect(from(record).toString()).toBe('constructor=1&toString=2&toString=3&a=4')
  expect(() => from({ a: [Object, '1'] })).toThrow('a: expected a string, number, boolean or bigint, got Function')
})
