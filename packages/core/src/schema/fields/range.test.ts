import { describe, expect, it } from 'vitest'
import { number, range } from '../index.ts'
import { writeX } from '../testing/one-field.ts'

describe('range', () => {
  it.each([NaN, '', undefined])('takes %o from an emptied input for an open end', (emptied) => {
    expect(writeX(range(number()), { min: 0, max: emptied })).toBe('x=0..')
  })

  it('leaves the URL when both inputs are emptied and that is its default', () => {
    const field = range(number(), { default: { min: null, max: null } })
    expect(writeX(field, { min: NaN, max: '' }, 'x=1..2')).toBe('')
  })

  it('takes a missing end for an open one, but refuses a value with neither end', () => {
    expect([{ min: 1 }, { max: 2 }].map((value) => writeX(range(number()), value))).toEqual(['x=1..', 'x=..2'])
    for (const value of [{}, [], 5]) expect(() => writeX(range(number()), value)).toThrow('x: expected a range')
  })

  it('refuses to write an object with other properties', () => {
    expect(() => writeX(range(number()), { from: 1, to: 2 })).toThrow('x: expected a range')
    expect(() => writeX(range(number()), { min: 1, mxa: 2 })).toThrow('x: expected a range')
  })
})
