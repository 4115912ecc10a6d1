import { describe, expect, it } from 'vitest'
import { boolean, integer, list, number, text, tuple } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const position = tuple([number({ decimals: 2 }), number(), integer({ min: 0 })])

describe('tuple', () => {
  it('writes its parts in order, each rounded by its own field', () => {
    expect(writeX(position, [51.5012, -0.12, 11])).toBe('x=51.5,-0.12,11')
  })

  it("escapes a part as a list's item is", () => {
    expect(writeX(tuple([text(), text()]), ['a,b', 'c'])).toBe(writeX(list(text(), { separator: ',' }), ['a,b', 'c']))
    expect(writeX(tuple([integer(), integer()], { separator: 'x' }), [800, 600])).toBe('x=800x600')
  })

  it.each([
    ['1,2', '3 parts with "," between them'],
    ['1,2,3,4', '3 parts with "," between them'],
    ['1,,3', 'a number as part 2 of 3'],
    ['1,2,-3', 'an integer of at least 0 as part 3 of 3'],
  ])('refuses %s, and names the part', (text, expected) => {
    expect(readX(position, `x=${text}`)).toMatchObject({
      value: null,
      issues: [{ message: `x: expected ${expected}, got "${text}"` }],
    })
  })

  it('takes a blank part for empty text, but not for true', () => {
    expect(readX(tuple([integer(), text()]), 'x=1,').value).toEqual([1, ''])
    expect(readX(tuple([integer(), boolean()]), 'x=1,').issues).toHaveLength(1)
  })

  it('is cleared when every input is emptied, and refuses a value with only some', () => {
    expect(writeX(position, ['', NaN, null], 'x=1,2,3')).toBe('')
    expect(() => writeX(position, [1, NaN, 3])).toThrow('a number as part 2 of 3')
  })

  it.each([[[1, 2]], [[1, 2, 3, 4]], [[1, 2, '3']], ['1,2,3']])('refuses to write %j', (value) => {
    expect(() => writeX(position, value)).toThrow('x: expected')
  })

  it('names a mistake in its parts', () => {
    expect(() => tuple([])).toThrow('tuple: expected an array of at least one field')
    expect(() => tuple([list(text())])).toThrow('Give the list a separator')
  })
})
