import type { Field, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { bounded, type DateOptions } from './bounds.ts'
import { isRealDay } from './calendar.ts'
import { scalar } from './scalar.ts'

const EXPECTED = 'a date and time with no zone, such as 2026-03-01T10:00'

// An input gives seconds, and up to three digits of their fraction, if its `step` asks for them.
const LOCAL = /^(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?)$/i

/**
 * A time on the wall's clock as `'2026-03-01T10:00'`, with optional seconds and no zone: what
 * `<input type="datetime-local">` takes and gives.
 *
 * @example
 * const booking = defineSchema({ at: localDateTime() })
 * booking.read('at=2026-03-01T10:00').at // => '2026-03-01T10:00'
 * booking.read('at=2026-03-01T10:00Z').at // => null
 */
export function localDateTime(options: DateOptions & WithDefault<string>): Field<string>
export function localDateTime(options?: DateOptions): Field<string | null>
// @__NO_SIDE_EFFECTS__
export function localDateTime(options: DateOptions = {}): Field<string | null> {
  return scalar(bounded({ expected: EXPECTED, decode }, options, timeOf), options)
}

function decode(text: string, report: Report): string | undefined {
  const [, day, time] = LOCAL.exec(text.trim()) ?? []
  return day && isRealDay(day) ? `${day}T${time}` : report(text, EXPECTED)
}

function timeOf(value: string): number {
  // Some engines would take a bare day for its midnight, which as a `max` is not what anyone means.
  return LOCAL.test(value) ? Date.parse(`${value}Z`) : NaN
}
