import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { format, parse } from '../../params/index.ts'
import { defineSchema, integer, list, range, text } from '../../schema/index.ts'
import { createParam } from '../index.ts'

const links = fc
  .array(fc.constantFrom('x=1', 'x=02', 'x=a', 'x=', 'old=3', 'to=4', 'other=a%20b'), { maxLength: 5 })
  .map((pairs) => parse(pairs.join('&')))

it.each([
  ['an integer', integer({ default: 1, aliases: ['old'] }), fc.nat(3)],
  ['a list', list(integer()), fc.array(fc.nat(3))],
  ['a range with names', range(integer(), { names: ['x', 'to'] }), fc.record({ min: fc.nat(3), max: fc.nat(4) })],
])('reads and writes %s as a schema does', async (_, field, values) => {
  const schema = defineSchema({ x: field })
  const param = createParam('x', field)
  await fc.assert(
    fc.property(links, fc.oneof(values, fc.constantFrom(null, undefined)), (params, x) => {
      expect(param.read(params)).toEqual(schema.read(params).x)
      expect(format(params.pipe(param.set(() => x)))).toBe(format(params.pipe(schema.set({ x }))))
    }),
  )
})

it('returns the previous value while the content is the same', () => {
  const previous = createParam('t', list(text())).read(parse('t=a'))
  expect(createParam('t', list(text())).read(parse('q=1&t=a'), previous)).toBe(previous)
  expect(createParam('t', list(text())).read(parse('t=b'), previous)).toEqual(['b'])
})

it('names the parameter when a value or the field is wrong', () => {
  const page = createParam('page', integer({ min: 1 }))
  expect(() => parse('').pipe(page.set(() => 0))).toThrow('page: expected an integer of at least 1, got 0')
  expect(() => createParam('page', integer)).toThrow('page: expected a field such as text(), got function')
})
