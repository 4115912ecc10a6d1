import { check } from '../../errors/development.ts'
import type { FieldOptions } from '../field.ts'
import type { Codec } from './scalar.ts'

/** The options of `date`, `localDateTime` and `instant`. */
export interface DateOptions<T = string> extends FieldOptions<T> {
  /** The earliest valid value. */
  readonly min?: T | undefined
  /** The latest valid value. */
  readonly max?: T | undefined
}

/** The codec, refusing what is outside the bounds. `timeOf` puts values in order, and is `NaN` for anything else. */
export function bounded<T>(codec: Codec<T>, { min, max }: DateOptions<T>, timeOf: (value: T) => number): Codec<T> {
  if (min === undefined && max === undefined) return codec
  const earliest = min === undefined ? -Infinity : timeOf(min)
  const latest = max === undefined ? Infinity : timeOf(max)
  check('bound', 'min', min, earliest)
  check('bound', 'max', max, latest)
  // A `Date` is shown in UTC, whatever the field's spelling.
  const bounds = [min && `not before ${JSON.stringify(min)}`, max && `not after ${JSON.stringify(max)}`]
  const expected = `${codec.expected}, ${bounds.filter(Boolean).join(' and ')}`
  return {
    ...codec,
    expected,
    decode(text, report) {
      const value = codec.decode(text, () => undefined)
      const time = value === undefined ? NaN : timeOf(value)
      return time >= earliest && time <= latest ? value : report(text, expected)
    },
  }
}
