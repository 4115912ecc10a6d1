import { describe, expect, it } from 'vitest'
import { parse } from '../../params/index.ts'
import { convert, date, defineSchema, integer, list, nullable, number, range, sorting, text } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const asPair = { to: (ends) => [ends?.min ?? 0, ends?.max ?? 500], from: ([min, max]) => ({ min, max }) }
const price = convert(range(number({ min: 0 }), { aliases: ['old'] }), asPair)

describe('convert', () => {
  it("has the inner field's spelling, aliases and issues", () => {
    expect(writeX(price, [10, 20], 'old=1..2')).toBe('x=10..20')
    expect(readX(price, 'old=10..').value).toEqual([10, 500])
    expect(readX(price, 'x=-1..').issues).toEqual(readX(range(number({ min: 0 })), 'x=-1..').issues)
  })

  it("has the inner field's several names", () => {
    const spread = convert(range(number(), { names: ['from', 'to'] }), asPair)
    expect(writeX(spread, [10, 20])).toBe('from=10&to=20')
    expect(readX(spread, 'from=10&to=lots')).toMatchObject({ value: [0, 500], issues: [{ name: 'to' }] })
  })

  it('has what `to` makes of an absent value for its default, which is left out of the URL', () => {
    expect(readX(price, '').value).toEqual([0, 500])
    expect(writeX(price, [0, 500], 'x=1..2')).toBe('')
    expect(writeX(price, null, 'x=1..2')).toBe('')
  })

  it('is null while it is absent, if `to` cannot take null', () => {
    expect(readX(convert(range(number()), { ...asPair, to: ({ min, max }) => [min, max] }), '').value).toBeNull()
  })

  it('gives the same frozen object for equal inner values', () => {
    const [first, , again] = ['x=1..2', 'x=3..4', 'q=a&x=1.0..02'].map((query) => readX(price, query).value)
    expect(again).toBe(first)
    expect(Object.isFrozen(first)).toBe(true)
  })

  it('drops what `from` drops', () => {
    const sortBy = convert(sorting(['name']), {
      to: (sorts) => sorts.map(({ by, direction }) => ({ key: by, order: direction })),
      from: (items) => items.map(({ key, order }) => ({ by: key, direction: order })),
    })
    expect(writeX(sortBy, [{ key: 'name', order: 'desc', id: 1 }])).toBe('x=-name')
  })

  it('is cleared when `from` gives nothing', () => {
    expect(writeX(price, ['', NaN], 'x=1..2')).toBe('')
    expect(writeX(convert(integer(), { to: (id) => ({ id }), from: ({ id }) => id }), { id: NaN }, 'x=1')).toBe('')
  })

  it('is cleared by a value that `to` would make null', () => {
    const tags = convert(list(text()), { to: (items) => (items.length > 0 ? items : null), from: (items) => items })
    expect(writeX(tags, [], 'x=a')).toBe('')
  })

  it('writes the blank of a nullable field', () => {
    const since = convert(nullable(date({ default: '2026-01-01' })), {
      to: (day) => day ?? 'ever',
      from: (day) => (day === 'ever' ? null : day),
    })
    expect(writeX(since, 'ever')).toBe('x=')
    expect(['x=', ''].map((query) => readX(since, query).value)).toEqual(['ever', '2026-01-01'])
  })

  it('refuses a value that the inner field refuses, or that `from` cannot take', () => {
    expect(() => writeX(price, [-1, 2])).toThrow('each end is a number of at least 0')
    expect(() => writeX(price, 5)).toThrow('x: expected a value that `from` turns into a range')
  })

  it('gives an issue, and does not throw, if `to` throws', () => {
    const site = convert(text(), { to: (address) => new URL(address), from: String })
    expect(readX(site, 'x=nowhere')).toMatchObject({
      value: null,
      issues: [{ text: 'nowhere', message: 'x: expected a valid value (Invalid URL), got "nowhere"' }],
    })
  })

  it('toggles the converted items of a list', () => {
    const tags = convert(list(text()), {
      to: (ids) => ids.map((id) => ({ id })),
      from: (items) => items.map(({ id }) => id),
    })
    const { toggle } = defineSchema({ tags })
    expect(String(parse('tags=a').pipe(toggle('tags', { id: 'b' }), toggle('tags', { id: 'a' })))).toBe('tags=b')
  })

  it('names a missing function', () => {
    expect(() => convert(text(), { to: String } as never)).toThrow('convert: expected the two functions { to, from }')
  })
})
