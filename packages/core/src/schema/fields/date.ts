import type { Field, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { bounded, type DateOptions } from './bounds.ts'
import { isRealDay } from './calendar.ts'
import { scalar } from './scalar.ts'

const EXPECTED = 'a calendar day as YYYY-MM-DD'

/**
 * A calendar day as `'2026-02-28'`: the same in every time zone, and what `<input type="date">` takes and gives.
 *
 * @example
 * const trip = defineSchema({ from: date({ min: '2020-01-01' }) })
 * trip.read('from=2024-02-29').from // => '2024-02-29'
 * trip.read('from=2021-02-29').from // => null
 * trip.read('from=2019-12-31').from // => null
 */
export function date(options: DateOptions & WithDefault<string>): Field<string>
export function date(options?: DateOptions): Field<string | null>
// @__NO_SIDE_EFFECTS__
export function date(options: DateOptions = {}): Field<string | null> {
  return scalar(bounded({ expected: EXPECTED, decode }, options, timeOf), options)
}

function decode(text: string, report: Report): string | undefined {
  const day = text.trim()
  return /^\d{4}-\d\d-\d\d$/.test(day) && isRealDay(day) ? day : report(text, EXPECTED)
}

function timeOf(day: string): number {
  return Date.parse(`${day}T00:00Z`)
}
