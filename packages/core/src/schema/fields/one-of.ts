import { check } from '../../errors/development.ts'
import { anyOf } from '../../errors/messages.ts'
import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { findChoice } from './choice.ts'
import { scalar } from './scalar.ts'

/**
 * One of some strings or numbers, read in any letter case.
 *
 * @example
 * const shop = defineSchema({ view: oneOf(['grid', 'list']), size: oneOf([20, 50], { default: 20 }) })
 * shop.read('view=Grid&size=50') // => { view: 'grid', size: 50 }
 */
export function oneOf<const T extends string | number>(
  choices: readonly T[],
  options: FieldOptions<NoInfer<T>> & WithDefault<NoInfer<T>>,
): Field<T>
export function oneOf<const T extends string | number>(
  choices: readonly T[],
  options?: FieldOptions<NoInfer<T>>,
): Field<T | null>
// @__NO_SIDE_EFFECTS__
export function oneOf<T extends string | number>(choices: readonly T[], options?: FieldOptions<T>): Field<T | null> {
  check('choices', choices, 'oneOf')
  const expected = anyOf(choices)
  return scalar<T>(
    {
      expected,
      decode: (text, report) => findChoice(choices, text) ?? report(text, expected),
      // In a form, a space is never a plus.
      respellEntry: (entry) => entry.trim(),
    },
    options,
  )
}
