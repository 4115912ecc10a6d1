import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { scalar } from './scalar.ts'

/**
 * Text, exactly as it is: spaces and leading zeros stay, and `q=` is `''`.
 *
 * @example
 * defineSchema({ code: text(), q: text() }).read('code=007') // => { code: '007', q: null }
 */
export function text(options: FieldOptions<string> & WithDefault<string>): Field<string>
export function text(options?: FieldOptions<string>): Field<string | null>
export function text(options?: FieldOptions<string>): Field<string | null> {
  return scalar<string>(
    { expected: 'well-formed text', decode: (text) => text, tidy: (value) => (value as string).toWellFormed?.() },
    options,
  )
}
