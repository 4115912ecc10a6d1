import { accept, refuse } from '../decoded.ts'
import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { scalar } from './scalar.ts'

/**
 * Written `true` or `false`. Also reads `1` and `0`, `yes` and `no`, `on` and `off`, and a bare name as `true`.
 *
 * @example
 * const shop = defineSchema({ stock: boolean({ default: false }) })
 * shop.read('stock').stock // => true
 * shop.read('stock=No').stock // => false
 */
export function boolean(options: FieldOptions<boolean> & WithDefault<boolean>): Field<boolean>
export function boolean(options?: FieldOptions<boolean>): Field<boolean | null>
export function boolean(options?: FieldOptions<boolean>): Field<boolean | null> {
  const expected = 'true or false'
  return scalar<boolean>(
    {
      expected,
      decode(text) {
        if (/^(true|1|yes|on|)$/i.test(text.trim())) return accept(true)
        return /^(false|0|no|off)$/i.test(text.trim()) ? accept(false) : refuse(expected)
      },
    },
    options,
  )
}
