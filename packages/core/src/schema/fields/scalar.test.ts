import { describe, expect, it } from 'vitest'
import { boolean, custom, date, integer, list, nullable, oneOf, range, record, text } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const any = { absent: ['any'] }
const names = ['a', 'b']

describe('an absent text', () => {
  it.each([
    [boolean(any), 'x=any', null],
    [integer({ ...any, default: 1 }), 'x=+any+', 1],
    [text(any), 'x=any', null],
    [text(any), 'x=Any', 'Any'],
    [text({ absent: [''] }), 'x=', null],
    [custom({ ...any, parse: String, print: String }), 'x=any', null],
    [nullable(date({ ...any, default: '2026-01-01' })), 'x=any', '2026-01-01'],
    [integer(any), 'x=any&x=2', 2],
    [integer({ ...any, repeated: 'last' }), 'x=1&x=2&x=any', 2],
    [list(integer(any)), 'x=any&x=2', [2]],
    [record(integer(any), { name: 'x.*' }), 'x.a=any&x.b=2', { b: 2 }],
    [range(integer(), any), 'x=any', null],
    [range(integer(any)), 'x=any..2', { min: null, max: 2 }],
    [range(integer(any), { names }), 'a=any&b=2', { min: null, max: 2 }],
    [range(integer(), { ...any, names }), 'a=1&b=any', { min: 1, max: null }],
    [range(integer(), { ...any, names }), 'a=any', null],
  ])('is no value and no issue (%#)', (field, query, value) => {
    expect(readX(field, query)).toEqual({ value, issues: [] })
  })

  it.each([
    [text(any), 'any', ''],
    [text({ ...any, default: 'x' }), ' any ', ''],
    [text(any), 'anyone', 'x=anyone'],
    [oneOf(['any', 'new'], any), 'any', ''],
    [integer({ absent: ['0'] }), 0, ''],
    [nullable(text({ ...any, default: 'x' })), 'any', 'x='],
    [nullable(text({ ...any, default: 'any' })), 'any', ''],
    [list(text(any)), ['a', 'any'], 'x=a'],
    [range(text(any)), { min: 'any', max: 'b' }, 'x=..b'],
    [record(text(any), { name: 'x.*' }), { a: 'any', b: 'c' }, 'x.b=c'],
  ])('clears its field when it is written, as in a form (%#)', (field, value, query) => {
    expect(writeX(field, value, query.startsWith('x.') ? 'x.a=1' : 'x=1')).toBe(query)
  })

  it.each([['any'], [[' any']], [[0]]])('is not given as %j', (absent) => {
    expect(() => text({ absent })).toThrow('absent: expected an array of texts with no spaces around them')
  })
})

it('text that trims is written without its outer spaces', () => {
  expect(writeX(text({ trim: true }), ' a b ')).toBe('x=a+b')
  expect(writeX(text({ trim: true, default: '' }), ' ', 'x=a')).toBe('')
})
