import type { Field, FieldOptions } from '../field.ts'
import { scalar } from './scalar.ts'

/** The options of `integer` and `number`. */
export interface NumberOptions extends FieldOptions<number> {
  /** The least valid value. */
  readonly min?: number | undefined
  /** The greatest valid value. */
  readonly max?: number | undefined
}

/** A field of numbers within bounds. `parse` gives `NaN` for invalid text. */
export function numeric(
  noun: string,
  parse: (text: string) => number,
  options: NumberOptions = {},
): Field<number | null> {
  const { min = -Infinity, max = Infinity } = options
  const bounds = [min > -Infinity && `at least ${min}`, max < Infinity && `at most ${max}`]
    .filter(Boolean)
    .join(' and ')
  const expected = bounds ? `${noun} of ${bounds}` : noun
  return scalar(
    {
      expected,
      decode(text, report) {
        // Adding zero turns -0 into 0.
        const value = parse(text.trim()) + 0
        return value >= min && value <= max ? value : report(text, expected)
      },
    },
    options,
  )
}
