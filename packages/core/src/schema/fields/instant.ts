import { check } from '../../errors/development.ts'
import type { Field, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { isDate } from '../objects.ts'
import { bounded, type DateOptions } from './bounds.ts'
import { isRealDay } from './calendar.ts'
import { scalar, type Codec } from './scalar.ts'

/** The options of `instant`. */
export interface InstantOptions extends DateOptions<Date> {
  /** Spells the moment as a count of seconds or milliseconds since 1970. A finer `Date` is rounded down. */
  readonly unit?: 's' | 'ms' | undefined
}

const EXPECTED = 'a date and time with a zone, such as 2026-02-28T09:30:00Z'

// A plus that was not escaped arrives as a space: before an offset, or trimmed away before a six-digit year. Ruby puts a
// space before the zone.
const ISO_8601 =
  /^(\d{4}|[+-]?\d{6})(-\d\d-\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z| UTC| ?([+ -])(\d\d)(?::?(\d\d))?)$/i

/** In minutes from UTC. A larger number after the time is something else, such as its seconds. */
const FARTHEST_ZONE = 14 * 60

/**
 * A moment as a `Date`, written in UTC. Reads ISO 8601 with any zone; a time without one is invalid.
 *
 * @example
 * const log = defineSchema({ since: instant() })
 * log.read('since=2026-02-28T11:30+02:00').since // => new Date('2026-02-28T09:30:00Z')
 */
export function instant(options: InstantOptions & WithDefault<Date>): Field<Date>
export function instant(options?: InstantOptions): Field<Date | null>
// @__NO_SIDE_EFFECTS__
export function instant(options: InstantOptions = {}): Field<Date | null> {
  const { unit } = options
  const codec: Codec<Date> =
    unit === undefined ? { expected: EXPECTED, decode, encode: (value) => value.toISOString() } : counting(unit)
  return scalar({ ...bounded(codec, options, Number), same }, options)
}

function same(value: Date | null, other: unknown): boolean {
  return !!value && isDate(other) && +value === +other
}

function counting(unit: 's' | 'ms'): Codec<Date> {
  check('unit', unit)
  const [length, noun] = unit === 's' ? [1000, 'seconds'] : [1, 'milliseconds']
  const expected = `a time in whole ${noun} since 1970`
  return {
    expected,
    decode(text, report) {
      const value = new Date(/^[+-]?\d+$/.test(text.trim()) ? Number(text) * length : NaN)
      return Number.isNaN(+value) ? report(text, expected) : value
    },
    encode: (value) => String(value.getTime() / length),
    tidy: (value) => (isDate(value) ? new Date(Math.floor(+value / length) * length) : value),
  }
}

function decode(text: string, report: Report): Date | undefined {
  const match = ISO_8601.exec(text.trim())
  if (!match) return report(text, EXPECTED)
  const [, year = '', monthAndDay, time, seconds = '00', fraction = '', sign, hours = '00', minutes = '00'] = match
  const day = `${year.length === 6 ? '+' : ''}${year}${monthAndDay}`
  const milliseconds = fraction.slice(0, 3).padEnd(3, '0')
  // This is the one format that every engine must parse alike.
  const value = new Date(`${day}T${time}:${seconds}.${milliseconds}${sign === '-' ? '-' : '+'}${hours}:${minutes}`)
  const isRealZone = Number(hours) * 60 + Number(minutes) <= FARTHEST_ZONE
  return isRealDay(day) && isRealZone && !Number.isNaN(+value) ? value : report(text, EXPECTED)
}
