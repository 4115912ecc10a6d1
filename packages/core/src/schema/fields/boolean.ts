import { check } from '../../errors/development.ts'
import { isBlank, type Field, type FieldOptions, type WithDefault } from '../field.ts'
import { findChoice } from './choice.ts'
import { scalar } from './scalar.ts'

/** The options of `boolean`. */
export interface BooleanOptions extends FieldOptions<boolean> {
  /** What is written, such as `['1', '0']`. The usual texts are read as well. */
  readonly texts?: readonly [yes: string, no: string] | undefined
  /** What a bare or blank name means: `true`, unless given. `null` makes it absent, as for a form's choice "any". */
  readonly blank?: boolean | null | undefined
}

/**
 * Written `true` or `false`. Also reads `1` and `0`, `yes` and `no`, `on` and `off`, and a bare name as `true`.
 *
 * @example
 * const shop = defineSchema({ stock: boolean({ default: false }) })
 * shop.read('stock').stock // => true
 * shop.read('stock=No').stock // => false
 */
export function boolean(options: BooleanOptions & WithDefault<boolean>): Field<boolean>
export function boolean(options?: BooleanOptions): Field<boolean | null>
// @__NO_SIDE_EFFECTS__
export function boolean(options: BooleanOptions = {}): Field<boolean | null> {
  const { texts = ['true', 'false'], blank = true } = options
  check('texts', texts)
  const expected = texts.join(' or ')
  return scalar<boolean>(
    {
      expected,
      decode(text, report) {
        const word = findChoice(texts, text)
        if (word !== undefined) return word === texts[0]
        if (isBlank(text)) return blank ?? undefined
        const usual = /^(?:(true|1|yes|on)|false|0|no|off)$/i.exec(text.trim())
        return usual ? !!usual[1] : report(text, expected)
      },
      encode: (value) => texts[value ? 0 : 1],
    },
    options,
  )
}
