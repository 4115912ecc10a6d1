import { describe, expect, it } from 'vitest'
import { date, instant, localDateTime, range } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

const year = { min: new Date('2026-01-01T00:00Z'), max: new Date('2027-01-01T00:00Z') }

describe('bounds on dates', () => {
  it.each([
    [date({ min: '2026-01-01', max: '2026-12-31' }), ['2026-01-01', '2026-12-31'], ['2025-12-31', '2027-01-01', 'x']],
    [date({ max: '1969-12-31' }), ['0000-01-01', '1969-12-31'], ['1970-01-01']],
    [
      localDateTime({ min: '2026-03-01T10:00:00', max: '2026-03-01T11:00' }),
      ['2026-03-01T10:00', '2026-03-01T11:00:00.0'],
      ['2026-03-01T09:59:59.999', '2026-03-01T11:00:01'],
    ],
    [instant(year), ['2026-01-01T00:00Z', '2025-12-31T23:00-01:00'], ['2026-01-01T00:30+01:00']],
    [instant({ ...year, unit: 's' }), ['1767225600'], ['1767225599', '1767225600000']],
    [instant({ min: new Date(0), unit: 'ms' }), ['0'], ['-1']],
    [range(date({ min: '2026-01-01' })), ['2026-01-01..'], ['2025-01-01..2026-06-01']],
  ])('include themselves and nothing beyond (%#)', (field, inside, outside) => {
    for (const text of inside) expect(readX(field, `x=${text}`)).toEqual({ value: expect.anything(), issues: [] })
    for (const text of outside) expect(readX(field, `x=${text}`)).toMatchObject({ value: null, issues: [{ key: 'x' }] })
  })

  it('are named in an issue, and in the error of a write', () => {
    expect(readX(instant({ unit: 's', max: year.max }), 'x=1767225600000').issues[0].message).toBe(
      'x: expected a time in whole seconds since 1970, not after "2027-01-01T00:00:00.000Z", got "1767225600000"',
    )
    expect(() => writeX(date({ min: '2026-01-01', max: '2026-12-31' }), '2027-01-01')).toThrow(
      'x: expected a calendar day as YYYY-MM-DD, not before "2026-01-01" and not after "2026-12-31", got "2027-01-01"',
    )
  })

  it('must be values of their field', () => {
    expect(() => date({ min: '1/2/2026' })).toThrow('min: expected a value of its field, got "1/2/2026"')
    expect(() => localDateTime({ max: '2026-03-01' })).toThrow('max: expected a value of its field')
    expect(() => instant({ max: new Date(NaN) })).toThrow('max: expected a value of its field, got Invalid Date')
  })
})
