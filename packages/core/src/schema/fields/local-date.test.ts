import { afterEach, describe, expect, it, vi } from 'vitest'
import { localDate, range } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

afterEach(() => vi.unstubAllEnvs())

describe('localDate', () => {
  it.each(['Pacific/Kiritimati', 'UTC', 'Pacific/Pago_Pago'])('is the same day at any time of it, in %s', (zone) => {
    vi.stubEnv('TZ', zone)
    expect(readX(localDate(), 'x=2026-02-28').value).toEqual(new Date(2026, 1, 28))
    const allDay = { min: new Date(2026, 1, 28), max: new Date(2026, 1, 28, 23, 59, 59) }
    expect(writeX(range(localDate()), allDay)).toBe('x=2026-02-28..2026-02-28')
  })

  it('starts at one in the morning on a day that had no midnight', () => {
    vi.stubEnv('TZ', 'America/Sao_Paulo')
    expect(readX(localDate(), 'x=2018-11-04').value).toEqual(new Date('2018-11-04T01:00-02:00'))
  })

  it('refuses a day that the zone skipped', () => {
    vi.stubEnv('TZ', 'Pacific/Apia')
    expect(readX(localDate(), 'x=2011-12-30').issues[0].message).toContain('a day that exists in this time zone')
  })

  it('takes the whole day of a bound', () => {
    const field = localDate({ min: new Date(2026, 0, 2, 15), max: '2026-01-03' })
    const counts = [1, 2, 3, 4].map((day) => readX(field, `x=2026-01-0${day}`).issues.length)
    expect(counts).toEqual([1, 0, 0, 1])
  })

  it('leaves out any time of its default day', () => {
    expect(writeX(localDate({ default: new Date(2026, 0, 2, 15) }), new Date(2026, 0, 2, 9), 'x=2026-05-05')).toBe('')
  })

  it.each([new Date(NaN), new Date(10_000, 0), '2026-02-28', 5])('refuses to write %o', (value) => {
    expect(() => writeX(localDate(), value)).toThrow(/x: expected .*a calendar day/)
  })
})
