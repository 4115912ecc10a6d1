import { describe, expect, it } from 'vitest'
import { sorting } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

describe('sorting', () => {
  const field = sorting(['price', 'rating'])
  const byPrice = { by: 'price', direction: 'desc' }

  it('drops an unknown column alone', () => {
    expect(readX(field, 'x=colour,-price')).toMatchObject({
      value: [byPrice],
      issues: [{ message: 'x: expected one of "price", "rating", got "colour"' }],
    })
  })

  it('takes a column only once', () => {
    expect(readX(field, 'x=-price,price')).toMatchObject({
      value: [byPrice],
      issues: [{ message: 'x: expected each column only once, got "price"' }],
    })
    expect(() => writeX(field, [byPrice, byPrice])).toThrow('x: expected each column only once')
  })

  it.each(['-price', '+price', ' price', 'price ', ''])(
    'refuses the column %j, which a link could not name',
    (column) => {
      expect(() => sorting([column])).toThrow('sorting: expected a column with no sign before it')
    },
  )
})
