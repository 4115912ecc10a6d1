import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { indexedList, instant, integer, list, range } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const unique = { unique: true }

describe('a unique list', () => {
  it('reads the first of equal items, however they are spelled, with no issue', () => {
    expect(readX(list(integer(), unique), 'x=2&x=1&x=02&x=1')).toEqual({ value: [2, 1], issues: [] })
    expect(readX(list(range(integer()), { ...unique, separator: ',' }), 'x=1..,1&x=1..').value).toHaveLength(1)
    expect(readX(indexedList(integer(), unique), 'x[1]=1&x[0]=2&x[2]=2').value).toEqual([2, 1])
  })

  it('writes the first of equal items', () => {
    expect(writeX(list(integer(), unique), [2, 1, 2])).toBe('x=2&x=1')
    expect(readX(indexedList(integer()), writeX(indexedList(integer(), unique), [2, 1, 2])).value).toEqual([2, 1])
  })

  it('is validated without the repeats', () => {
    expect(readX(list(integer(), { ...unique, validate: z.array(z.any()).max(1) }), 'x=1&x=1').value).toEqual([1])
  })

  it('still names the key when an item cannot be written', () => {
    expect(() => writeX(list(instant(), unique), ['noon'])).toThrow('x: expected an array')
  })
})
