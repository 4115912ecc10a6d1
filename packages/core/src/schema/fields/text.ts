import type { Field, FieldOptions, WithDefault } from '../field.ts'
import { scalar } from './scalar.ts'

/** The options of `text`. */
export interface TextOptions extends FieldOptions<string> {
  /** Drops the spaces around the text, when it is read and when it is written. */
  readonly trim?: boolean | undefined
}

/**
 * Text, exactly as it is: leading zeros stay, so do spaces unless it has `trim`, and `q=` is `''`.
 *
 * @example
 * defineSchema({ code: text(), q: text() }).read('code=007') // => { code: '007', q: null }
 * defineSchema({ tags: list(text({ trim: true }), { separator: ',' }) }).read('tags=a, b') // => { tags: ['a', 'b'] }
 */
export function text(options: TextOptions & WithDefault<string>): Field<string>
export function text(options?: TextOptions): Field<string | null>
// @__NO_SIDE_EFFECTS__
export function text(options?: TextOptions): Field<string | null> {
  const decode = (text: string): string => (options?.trim ? text.trim() : text)
  const tidy = (value: unknown): unknown => (typeof value === 'string' ? decode(value.toWellFormed()) : value)
  return scalar<string>({ expected: 'well-formed text', decode, tidy }, options)
}
