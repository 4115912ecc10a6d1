import { describe, expect, it } from 'vitest'
import { parse } from '../../params/index.ts'
import { defineSchema, sorting } from '../index.ts'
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

  it.each([{}, { directions: ['*.asc', '*.desc'] }, { names: ['sort', 'order'] }] as const)(
    'says what shape it takes when it is given bare columns, with the options %j',
    (options) => {
      expect(() => writeX(sorting(['price'], options), ['price'])).toThrow('x: expected a list of')
    },
  )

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

describe('sorting with directions', () => {
  const directions = ['*.asc', '*.desc'] as const

  it('drops a column with an unknown direction alone', () => {
    expect(readX(sorting(['a', 'b'], { directions }), 'x=a.up,b.desc')).toMatchObject({
      value: [{ by: 'b', direction: 'desc' }],
      issues: [{ message: 'x: expected one of "a", "b", as *.asc or *.desc, got "a.up"' }],
    })
  })

  it.each([
    [{ directions: ['asc', 'desc'] }, 'directions: expected a pattern with one *, got "asc"'],
    [{ directions: ['*,asc', '*,desc'] }, 'separator: expected null, or one that is in neither of the directions'],
    [{ directions: ['*', '*.desc'] }, 'sorting: expected one meaning for each spelling, got "a.desc"'],
    [{ directions, names: ['sort', 'order'] }, 'directions: expected two different orders with no *'],
    [{ separator: '' }, 'separator: expected at least one character'],
  ])('refuses the options %j', (options, message) => {
    expect(() => sorting(['a', 'a.desc'], options as never)).toThrow(message)
  })
})

describe('sorting with names', () => {
  const field = sorting(['a', 'b'], { names: ['sort', 'order'] })

  it.each([
    ['order=desc', 'order', 'x: expected a column in "sort" to go with the order, got "desc"'],
    ['sort=a&order=up', 'order', 'x: expected one of "asc", "desc", got "up"'],
    ['sort=c&order=desc', 'sort', 'x: expected one of "a", "b", got "c"'],
  ])('reports %s', (query, name, message) => {
    expect(readX(field, query)).toMatchObject({ value: [], issues: [{ name, message }] })
  })

  it.each([
    ['', 'sort=a&order=asc'],
    ['sort=a', 'sort=a&order=desc'],
    ['sort=a&order=desc', ''],
    ['sort=b&order=desc', 'sort=a&order=asc'],
  ])('cycles from %j to %j, with one column even for multi', (query, expected) => {
    const cycle = defineSchema({ x: field }).cycleSort('x', 'a', { multi: true })
    expect(parse(query).pipe(cycle).toString()).toBe(expected)
  })

  it('refuses to write two columns', () => {
    const sorts = ['a', 'b'].map((by) => ({ by, direction: 'asc' }))
    expect(() => writeX(field, sorts)).toThrow('x: expected a list of at most one { by: one of "a", "b"')
  })
})
