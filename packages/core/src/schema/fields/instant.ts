import { accept, refuse, type Decoded } from '../decoded.ts'
import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { isRealDay } from './calendar.ts'
import { scalar } from './scalar.ts'

const EXPECTED = 'a date and time with a zone, such as 2026-02-28T09:30:00Z'

// A plus that was not escaped arrives as a space: before an offset, or trimmed away before a six-digit year.
const ISO_8601 =
  /^(\d{4}|[+-]?\d{6})(-\d\d-\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+ -])(\d\d)(?::?(\d\d))?)$/i

/**
 * A moment as a `Date`, written in UTC. Reads ISO 8601 with any zone; a time without one is invalid.
 *
 * @example
 * const log = defineSchema({ since: instant() })
 * log.read('since=2026-02-28T11:30+02:00').since // => new Date('2026-02-28T09:30:00Z')
 */
export function instant(options: FieldOptions<Date> & WithDefault<Date>): Field<Date>
export function instant(options?: FieldOptions<Date>): Field<Date | null>
export function instant(options?: FieldOptions<Date>): Field<Date | null> {
  return scalar({ expected: EXPECTED, decode, encode: (value) => value.toISOString() }, options)
}

function decode(text: string): Decoded<Date> {
  const match = ISO_8601.exec(text.trim())
  if (!match) return refuse(EXPECTED)
  const [, year = '', monthAndDay, time, seconds = '00', fraction = '', sign, hours = '00', minutes = '00'] = match
  const day = `${year.length === 6 ? '+' : ''}${year}${monthAndDay}`
  const milliseconds = fraction.slice(0, 3).padEnd(3, '0')
  // This is the one format that every engine must parse alike.
  const value = new Date(`${day}T${time}:${seconds}.${milliseconds}${sign === '-' ? '-' : '+'}${hours}:${minutes}`)
  return isRealDay(day) && !Number.isNaN(+value) ? accept(value) : refuse(EXPECTED)
}
