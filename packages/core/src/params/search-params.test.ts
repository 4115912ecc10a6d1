import { inspect } from 'node:util'
import { expect, it, vi } from 'vitest'
import { equals, isSearchParams, parse, set, toggle, toRecord, toURLSearchParams } from './index.ts'

const params = parse('a=1&b=x%20y&a=2')

it('lists names, values and pairs in order', () => {
  expect([...params.keys()]).toEqual(['a', 'b', 'a'])
  expect([...params.values()]).toEqual(['1', 'x y', '2'])
  expect([...params.entries()]).toEqual([...new URLSearchParams('a=1&b=x+y&a=2')])
})

it('calls forEach as URLSearchParams does', () => {
  const visit = vi.fn()
  parse('a=1').forEach(visit, 'self')
  expect(visit.mock.calls).toEqual([['1', 'a', parse('a=1')]])
  expect(visit.mock.contexts).toEqual(['self'])
})

it('converts to text, JSON, a record and URLSearchParams', () => {
  expect(`${params}`).toBe('a=1&b=x+y&a=2')
  expect(JSON.stringify({ params })).toBe('{"params":"a=1&b=x+y&a=2"}')
  expect(toRecord(params.pipe(toggle('a', 3)))).toEqual({ a: ['1', '2', '3'], b: 'x y' })
  expect(Object.getPrototypeOf(toRecord(params))).toBeNull()
  expect([...toURLSearchParams(params)]).toEqual([...params])
})

it('shows its pairs in console.log', () => {
  expect(inspect(parse('a=1'))).toBe("[ [ 'a', '1' ] ]")
})

it('compares by content, in equals and in toEqual', () => {
  const same = parse('a=1&b=x+y').pipe(toggle('a', 2))
  same.toString()
  expect(same).toStrictEqual(params)
  expect(equals(same, params)).toBe(true)
  for (const other of ['a=1&a=2&b=x+y', 'a=1&b=x+y', 'a=1&b=x+y&a=3']) {
    expect(parse(other)).not.toEqual(params)
    expect(equals(parse(other), params)).toBe(false)
  }
})

it('is accepted by another copy of the package', async () => {
  vi.resetModules()
  const copy = await import('./index.ts')
  expect(copy.parse).not.toBe(parse)
  expect(copy.isSearchParams(params)).toBe(true)
  expect(copy.format(params.pipe(copy.toggle('c', 3), set('d', 4)))).toBe('a=1&b=x%20y&a=2&c=3&d=4')
  expect(params.pipe(copy.set('b', 0)).getAll('a')).toBe(params.getAll('a'))
})

it.each([null, undefined, 'a=1', {}, new URLSearchParams()])('does not take %o for a SearchParams', (other) => {
  expect(isSearchParams(other)).toBe(false)
})
