import { describe, expect, it } from 'vitest'
import { integer, list, oneOf, text } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

describe('list', () => {
  const status = list(oneOf(['open', 'closed']), { default: ['open'] })

  it('stays empty after a reload although its default is not', () => {
    expect(readX(status, writeX(status, [])).value).toEqual([])
  })

  it('gives back items that hold its separator or its escape', () => {
    const field = list(text(), { separator: ',' })
    expect(readX(field, writeX(field, ['a,b', 'c', 'd%2Ce'])).value).toEqual(['a,b', 'c', 'd%2Ce'])
  })

  it("drops an invalid item alone, and does not put the item's default in its place", () => {
    expect(readX(list(integer({ default: 0 }), { separator: ',' }), 'x=1,two,3')).toMatchObject({
      value: [1, 3],
      issues: [{ text: 'two', message: 'x: expected an integer, got "two"' }],
    })
  })

  it('falls back to its default when every item is invalid', () => {
    expect(readX(status, 'x=merged')).toMatchObject({ value: ['open'], issues: [{ text: 'merged' }] })
  })

  it('refuses an empty separator', () => {
    expect(() => list(text(), { separator: '' })).toThrow('separator: expected at least one character, got ""')
  })
})
