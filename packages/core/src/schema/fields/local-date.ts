import type { Field, FieldOptions, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { isDate } from '../objects.ts'
import { date } from './date.ts'
import { scalar } from './scalar.ts'

/** The options of `localDate`. A bound is any time of its day, or the day as `'2026-02-28'`. */
export interface LocalDateOptions extends FieldOptions<Date> {
  /** The earliest valid day. */
  readonly min?: Date | string | undefined
  /** The latest valid day. */
  readonly max?: Date | string | undefined
}

/**
 * A calendar day as a `Date` at its start, in the time zone where the code runs, as date pickers take and give it. Any
 * time of a day writes that day.
 *
 * @example
 * const trip = defineSchema({ from: localDate() })
 * trip.read('from=2026-02-28').from // => new Date(2026, 1, 28)
 * empty.pipe(trip.set({ from: new Date(2026, 1, 28, 23, 59) })).toString() // => 'from=2026-02-28'
 */
export function localDate(options: LocalDateOptions & WithDefault<Date>): Field<Date>
export function localDate(options?: LocalDateOptions): Field<Date | null>
// @__NO_SIDE_EFFECTS__
export function localDate(options: LocalDateOptions = {}): Field<Date | null> {
  const [min, max] = [options.min, options.max].map((bound) => (isDate(bound) ? dayOf(bound) : bound))
  const days = date({ min, max })['~field']

  function decode(text: string, report: Report): Date | undefined {
    const day = days.read([text], report)
    if (!day) return undefined
    // A zone that moved across the date line skipped a whole day.
    return dayOf(startOf(day)) === day ? startOf(day) : report(text, 'a day that exists in this time zone')
  }

  return scalar<Date>(
    {
      expected: `a Date, for ${days.expected}`,
      decode,
      encode: dayOf,
      same: (value, other) => !!value && isDate(other) && +value === +other,
      tidy: (value) => (isDate(value) ? startOf(dayOf(value)) : value),
    },
    options,
  )
}

function dayOf(value: Date): string {
  const pad = (part: number, digits: number): string => String(part).padStart(digits, '0')
  return `${pad(value.getFullYear(), 4)}-${pad(value.getMonth() + 1, 2)}-${pad(value.getDate(), 2)}`
}

/** With a time and no zone, the text is local. Where the clocks skipped midnight, this is the day's first moment. */
function startOf(day: string): Date {
  return new Date(`${day}T00:00`)
}
