import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { list, number, range, record } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

describe('range', () => {
  it.each([NaN, '', undefined])('takes %o from an emptied input for an open end', (emptied) => {
    expect(writeX(range(number()), { min: 0, max: emptied })).toBe('x=0..')
  })

  it('leaves the URL when both inputs are emptied and that is its default', () => {
    const field = range(number(), { default: { min: null, max: null } })
    expect(writeX(field, { min: NaN, max: '' }, 'x=1..2')).toBe('')
  })

  it.each([{}, { names: ['x', 'y'] as const }])(
    'leaves the URL when both inputs are emptied and it has no default: %j',
    (options) => {
      expect(writeX(range(number(), options), { min: NaN, max: '' }, 'x=1')).toBe('')
    },
  )

  it('leaves a record when both inputs are emptied', () => {
    expect(writeX(record(range(number()), { name: 'x.*' }), { a: { min: '', max: '' } }, 'x.a=1..2')).toBe('')
  })

  it('writes two open ends for two nulls, over a default, and in a list', () => {
    const emptied = { min: '', max: '' }
    expect(writeX(range(number()), { min: null, max: null })).toBe('x=..')
    expect(writeX(range(number(), { default: { min: 1, max: 2 } }), emptied)).toBe('x=..')
    expect(writeX(list(range(number())), [emptied])).toBe('x=..')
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

describe('range with a separator', () => {
  it('refuses an empty one', () => {
    expect(() => range(number(), { separator: '' })).toThrow('separator: expected at least one character, got ""')
  })

  it('says why it will not write an end', () => {
    expect(() => writeX(range(number({ min: 0 }), { separator: '-' }), { min: -5, max: 1 })).toThrow(
      'x: expected a range min-max in which each end is a number of at least 0',
    )
  })
})

describe('range with names', () => {
  const names = ['min', 'max'] as const
  const field = range(number(), { names, aliases: ['price'] })

  it('is invalid if one end is, and names that end', () => {
    expect(readX(field, 'min=10&max=lots')).toEqual({
      value: null,
      issues: [{ key: 'x', name: 'max', text: 'lots', message: 'x: expected a number, got "lots"' }],
    })
  })

  it('writes its ends together, in place, and removes an open one', () => {
    expect(writeX(field, { min: 2, max: 50 }, 'min=1&q=a&max=5%30')).toBe('min=2&max=5%30&q=a')
    expect(writeX(field, { min: '', max: 50 }, 'min=1&q=a&max=50')).toBe('max=50&q=a')
  })

  it('reads an alias as the whole range, and replaces it', () => {
    expect(readX(field, 'price=1..2').value).toEqual({ min: 1, max: 2 })
    expect(readX(field, 'price=1..2&max=5').value).toEqual({ min: null, max: 5 })
    expect(writeX(field, { min: 1, max: 2 }, 'price=1..2')).toBe('min=1&max=2')
  })

  it('validates both ends together', () => {
    const validate = z.any().refine(({ min, max }) => min <= max, 'reversed')
    expect(readX(range(number(), { names, validate }), 'min=2&max=1')).toMatchObject({
      value: null,
      issues: [{ name: 'min', message: 'x: expected a valid value (reversed), got "2,1"' }],
    })
  })

  it.each([
    [{ names: ['a', 'a'] }, 'names: expected two different names, got ["a","a"]'],
    [{ names: 'ab' }, 'names: expected two different names, got "ab"'],
    [{ names, name: 'price' }, 'name: expected none together with names, got "price"'],
  ])('refuses the options %j', (options, message) => {
    expect(() => range(number(), options as never)).toThrow(message)
  })
})
