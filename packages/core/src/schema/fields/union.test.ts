import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { date, instant, integer, list, number, oneOf, range, text, union } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const members = [oneOf(['7d', '30d']), range(date())] as const
const period = union(members)

describe('union', () => {
  it('is written as the first member that takes the value', () => {
    expect(writeX(period, '7d')).toBe('x=7d')
    expect(writeX(period, { min: '2026-01-01', max: '' })).toBe('x=2026-01-01..')
    expect(writeX(union([number({ decimals: 1 }), text()]), 1.26)).toBe('x=1.3')
  })

  it('is read by the first member that takes the text', () => {
    const idOrName = union([integer(), text()])
    expect(['x=12', 'x=12a'].map((query) => readX(idOrName, query).value)).toEqual([12, '12a'])
  })

  it('refuses a value that would read back as another', () => {
    expect(() => writeX(union([integer(), text()]), '12')).toThrow('x: expected an integer, or well-formed text')
    expect(() => writeX(union([integer(), instant({ unit: 'ms' })]), new Date(5))).toThrow('x: expected an integer')
  })

  it('says what each member expected', () => {
    expect(readX(period, 'x=2026-02-30..').issues.map(({ message }) => message)).toEqual([
      'x: expected one of "7d", "30d", or a range min..max in which each end is a calendar day as YYYY-MM-DD, got "2026-02-30.."',
    ])
  })

  it('drops only the invalid items of a member that is a list', () => {
    expect(readX(union([oneOf(['all']), list(integer())]), 'x=1&x=b&x=2')).toMatchObject({
      value: [1, 2],
      issues: [{ text: 'b' }],
    })
  })

  it('is cleared by a range whose ends were emptied', () => {
    expect(writeX(period, { min: '', max: '' }, 'x=7d')).toBe('')
  })

  it('takes the options of every field', () => {
    expect(readX(period, 'x=&x=7d&x=30d')).toEqual({ value: '7d', issues: [] })
    expect(readX(union(members, { repeated: 'last' }), 'x=7d&x=30d&x=').value).toBe('30d')
    expect(readX(union(members, { absent: ['any'], default: '30d' }), 'x=any')).toEqual({ value: '30d', issues: [] })
    expect(readX(union(members, { validate: z.string() }), 'x=..').issues).toHaveLength(1)
    expect(readX(union([integer({ absent: ['any'] }), date()]), 'x=any')).toEqual({ value: null, issues: [] })
  })

  it('names a mistake in its members', () => {
    expect(() => union(text() as never)).toThrow('union: expected an array of at least one field')
    expect(() => union([range(number(), { names: ['a', 'b'] })])).toThrow('union: expected a field with one name')
  })
})
