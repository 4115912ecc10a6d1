import type { Field, WithDefault } from '../field.ts'
import { numeric, type NumberOptions } from './numeric.ts'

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
export function number(options: NumberOptions & WithDefault<number>): Field<number>
export function number(options?: NumberOptions): Field<number | null>
export function number(options?: NumberOptions): Field<number | null> {
  return numeric('a number', parseDecimal, options)
}

function parseDecimal(text: string): number {
  const value = Number(text.replace(' ', '+'))
  return DECIMAL.test(text) && Number.isFinite(value) ? value : NaN
}
