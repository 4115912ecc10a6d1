import { check } from '../../errors/development.ts'
import type { Field, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { numeric, type NumberOptions } from './numeric.ts'

/** The options of `number`. */
export interface DecimalOptions extends NumberOptions {
  /** Rounds what is written and read to this many places, as for a map's position. */
  readonly decimals?: number | undefined
}

// The space is the plus of an exponent that was not escaped.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+ -]?\d+)?$/i

// A comma with no digit after it is on its way to `79,5`, as `79.` is to `79.5`.
const DECIMAL_COMMA = /^[+-]?\d*,\d{0,2}$/
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/

/**
 * A finite decimal number, with a point and perhaps an exponent. A form also takes a decimal comma, as in `79,50`.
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
      respellEntry,
    },
  }
}

function parseDecimal(text: string): number {
  const value = Number(text.replace(' ', '+'))
  return DECIMAL.test(text) && Number.isFinite(value) ? value : NaN
}

/** The decimal keypad of many phones has a comma and no point. */
function respellEntry(entry: string, report: Report): string | undefined {
  const text = entry.trim()
  const pointed = text.replace(',', '.')
  if (DECIMAL_COMMA.test(text)) return pointed
  if (!THOUSANDS_OR_DECIMAL.test(text)) return entry
  return report(entry, `${text.replace(',', '')} or ${Number(pointed)}, since the comma can be read two ways`)
}
