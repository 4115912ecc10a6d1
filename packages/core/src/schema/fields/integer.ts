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
export function integer(options?: NumberOptions): Field<number | null> {
  return numeric(
    'an integer',
    (text) => (/^[+-]?\d+$/.test(text) && Number.isSafeInteger(+text) ? +text : NaN),
    options,
  )
}
