import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { parse } from '../params/index.ts'
import { custom, defineSchema, instant, integer, list, number, range, record } from './index.ts'
import { readX, writeX } from './testing/one-field.ts'

describe('a field that rounds', () => {
  const degrees = number({ decimals: 4 })
  const seconds = instant({ unit: 's' })

  it.each([
    [degrees, 51.507_350_9, 'x=51.5074'],
    [degrees, -0.000_01, 'x=0'],
    [list(degrees), [1.000_01], 'x=1'],
    [range(degrees), { min: 0.1 + 0.2 }, 'x=0.3..'],
    [record(degrees, { name: 'x.*' }), { a: 1.000_01 }, 'x.a=1'],
    [seconds, new Date(1999), 'x=1'],
    [seconds, new Date(-1), 'x=-1'],
  ])('writes $1 as $2', (field, value, query) => {
    expect(writeX(field, value)).toBe(query)
  })

  it('compares the rounded value with the link and the default', () => {
    const fields = { lat: number({ decimals: 1, default: 51.51 }), ids: list(degrees), page: integer() }
    const map = defineSchema(fields, { resets: { page: ['lat'] } })
    const params = parse('lat=2.5&ids=1&page=3')
    expect(params.pipe(map.set({ lat: 2.51 }))).toBe(params)
    expect(params.pipe(map.set({ lat: 51.49 }), map.toggle('ids', 1.000_01)).size).toBe(0)
  })

  it('checks its bounds on the rounded value', () => {
    expect(readX(number({ decimals: 0, max: 1.7 }), 'x=1.6').issues).toHaveLength(1)
  })

  it.each([
    [degrees, '1'],
    [seconds, 1000],
    [seconds, new Date(NaN)],
  ])('still refuses to write $1', (field, value) => {
    expect(() => writeX(field, value)).toThrow(/^x: expected a /)
  })

  it('refuses a precision that it does not know', () => {
    expect(() => number({ decimals: -1 })).toThrow('decimals: expected an integer from 0 to 100, got -1')
    expect(() => instant({ unit: 'h' as never })).toThrow('unit: expected one of "s", "ms", got "h"')
  })
})

describe('a value from another realm', () => {
  const foreign = runInNewContext('({ date: new Date(1500), set: new Set("a"), range: { min: new Date(0) } })')

  it.each([
    [instant(), foreign.date, 'x=1970-01-01T00:00:01.500Z'],
    [instant({ unit: 's' }), foreign.date, 'x=1'],
    [range(instant({ unit: 'ms' })), foreign.range, 'x=0..'],
    [custom({ parse: (text) => new Set(text), print: (set) => [...set].join('') }), foreign.set, 'x=a'],
  ])('is written as $2', (field, value, query) => {
    expect(writeX(field, value)).toBe(query)
  })
})
