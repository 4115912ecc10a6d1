import type { Field, WithDefault } from '../field.ts'
import { numeric, type NumberOptions } from './numeric.ts'

/**
 * A safe integer in decimal digits.
 *
 * @example
 * const shop = defineSchema({ page: integer({ min: 1, default: 1 }) })
 * shop.read('page=12').page // => 12
 * shop.read('page=12abc').page // => 1
 */
export function integer(options: NumberOptions & WithDefault<number>): Field<number>
export function integer(options?: NumberOptions): Field<number | null>
// @__NO_SIDE_EFFECTS__
export function integer(options?: NumberOptions): Field<number | null> {
  return numeric('an integer', parseInteger, options)
}

// With a regular expression and `Number` instead, reading a typical link takes a tenth longer.
function parseInteger(text: string): number {
  const sign = text[0] === '-' ? -1 : 1
  let value: number | undefined
  for (let at = sign < 0 || text[0] === '+' ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48
    value = digit >= 0 && digit <= 9 ? (value ?? 0) * 10 + digit : NaN
  }
  return Number.isSafeInteger(value) ? sign * value! : NaN
}
