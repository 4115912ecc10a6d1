import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { isRealDay } from './calendar.ts'
import { scalar } from './scalar.ts'

/**
 * A calendar day as `'2026-02-28'`: the same in every time zone, and what `<input type="date">` takes and gives.
 *
 * @example
 * const trip = defineSchema({ from: date() })
 * trip.read('from=2024-02-29').from // => '2024-02-29'
 * trip.read('from=2021-02-29').from // => null
 */
export function date(options: FieldOptions<string> & WithDefault<string>): Field<string>
export function date(options?: FieldOptions<string>): Field<string | null>
export function date(options?: FieldOptions<string>): Field<string | null> {
  const expected = 'a calendar day as YYYY-MM-DD'
  return scalar<string>(
    {
      expected,
      decode(text, report) {
        const day = text.trim()
        return /^\d{4}-\d\d-\d\d$/.test(day) && isRealDay(day) ? day : report(text, expected)
      },
    },
    options,
  )
}
