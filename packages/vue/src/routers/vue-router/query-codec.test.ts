import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseQuery as parseAsRouter } from 'vue-router'
import { parseQuery, stringifyQuery } from './query-codec.ts'
import { open } from './testing/app.ts'

const piece = fc.constantFrom('a', 'b', '1', '=', '&', '+', '%', '%20', '%E9', '%25', '?', 'constructor', '__proto__')
const queryText = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''))
const byName = (text: string) => Map.groupBy(new URLSearchParams(`?${text}`), ([name]) => name)

it('reads an ordinary query as Vue Router does', () => {
  const text = 'q=a+b%20c&tag=x&flag&tag=y&blank=&tag'
  expect(parseQuery(text)).toStrictEqual(parseAsRouter(text))
})

it('reads names of Object.prototype as own properties', () => {
  expect(Object.entries(parseQuery('constructor=1&__proto__=2&__proto__=3'))).toEqual([
    ['constructor', '1'],
    ['__proto__', ['2', '3']],
  ])
})

it('gives back the text that it parsed', () => {
  fc.assert(fc.property(queryText, (text) => void expect(stringifyQuery(parseQuery(text))).toBe(text)))
})

it('keeps every value of a query that was copied and added to', () => {
  fc.assert(
    fc.property(queryText, (text) => {
      expect(byName(stringifyQuery({ ...parseQuery(text), page: 2 }))).toEqual(byName(`${text}&page=2`))
    }),
  )
})

it('prints a parsed query anew once it has been changed in place', () => {
  const query = parseQuery('q=a%20b')
  query['page'] = '2'
  expect(stringifyQuery(query)).toBe('q=a+b&page=2')
})

it('skips undefined and empty lists, and prints null as a bare name', () => {
  expect(stringifyQuery({ a: undefined, b: [], c: [1, null, undefined], d: null })).toBe('c=1&c&d')
  expect(stringifyQuery(undefined)).toBe('')
})

it('names a parameter whose value is an object', () => {
  expect(() => stringifyQuery({ filter: {} as never })).toThrow(/^filter: /)
})

it("makes the router's own reads and replaces exact", async () => {
  const { router, url } = await open('/list', { router: { parseQuery, stringifyQuery } })
  await router.replace('/list?t=100%+a%20b&constructor=1&t=caf%E9')
  expect(url()).toBe('/list?t=100%+a%20b&constructor=1&t=caf%E9')
  expect(Object.entries(router.currentRoute.value.query)).toEqual([
    ['t', ['100% a b', 'caf\uFFFD']],
    ['constructor', '1'],
  ])
})
