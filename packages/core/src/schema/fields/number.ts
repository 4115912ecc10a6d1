import { check } from '../../errors/development.ts'
import type { Field, WithDefault } from '../field.ts'
import { numeric, type NumberOptions } from './numeric.ts'

/** The options of `number`. */
export interface DecimalOptions extends NumberOptions {
  /** Rounds what is written and read to this many places, as for a map's position. */
  readonly decimals?: number | undefined
}

// The space is the plus of an exponent that was not escaped.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+ -]?\d+)?$/i

/**
 * A finite decimal number, with a point and perhaps an exponent.
 *
 * @example
 * const map = defineSchema({ zoom: number() })
 * map.read('zoom=1.5').zoom // => 1.5
 * map.read('zoom=1,5').zoom // => null
 */
export function number(options: DecimalOptions & WithDefault<number>): Field<number>
export function number(options?: DecimalOptions): Field<number | null>
// @__NO_SIDE_EFFECTS__
export function number(options: DecimalOptions = {}): Field<number | null> {
  const { decimals } = options
  check('decimals', decimals)
  const round = (value: number): number => (decimals === undefined ? value : Number(value.toFixed(decimals)))
  return {
    '~field': {
      ...numeric('a number', (text) => round(parseDecimal(text)), options)['~field'],
      // A plus in `1e+21` would be escaped, or be read as a space.
      write: (value) => [String(value).replace('+', '')],
      tidy: (value) => (typeof value === 'number' ? round(value) : value),
    },
  }
}

function parseDecimal(text: string): number {
  const value = Number(text.replace(' ', '+'))
  return DECIMAL.test(text) && Number.isFinite(value) ? value : NaN
}
