import { messageOf, shorten } from '../../errors/messages.ts'
import { isBlank, type Field, type FieldOptions, type WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { isDate } from '../objects.ts'
import { byContent } from '../same.ts'
import { scalar } from './scalar.ts'

/** The options of `custom`. */
export interface CustomOptions<T> extends FieldOptions<NoInfer<T>> {
  /** The value of a text that is not blank. Returns `undefined` or `null`, or throws, if the text is invalid. */
  readonly parse: (text: string) => T | null | undefined
  /** The text that `parse` reads as this value. */
  readonly print: (value: T) => string
  /** Completes "expected …" in issues and errors, such as `'a colour such as ff8800'`. */
  readonly expected?: string | undefined
  /** Says that `print` rounds. A value that would read back as another then becomes that other, and is not refused. */
  readonly rounds?: boolean | undefined
}

/**
 * A field with a spelling of your own. What `parse` returns is handed out as it is, neither copied nor frozen.
 *
 * @example
 * const colour = custom({
 *   parse: (text) => (/^[\da-f]{6}$/i.test(text) ? parseInt(text, 16) : undefined),
 *   print: (value) => value.toString(16).padStart(6, '0'),
 * })
 * defineSchema({ colour }).read('colour=0000ff').colour // => 255
 */
export function custom<T>(options: CustomOptions<T> & WithDefault<NoInfer<T>>): Field<T>
export function custom<T>(options: CustomOptions<T>): Field<T | null>
// @__NO_SIDE_EFFECTS__
export function custom<T>(options: CustomOptions<T>): Field<T | null> {
  const { parse, print, rounds, expected = 'a valid value' } = options
  const encode = (value: T): string => print(value).toWellFormed()

  /** The value, or else what was expected. */
  function attempt(text: string): { readonly value: T } | string {
    try {
      const parsed = parse(text)
      const value = rounds && isValue(parsed) ? parse(print(parsed)) : parsed
      return isValue(value) ? { value } : expected
    } catch (error) {
      return `${expected} (${shorten(messageOf(error))})`
    }
  }

  function decode(text: string, report: Report): T | undefined {
    let result = isBlank(text) ? expected : attempt(text)
    // Outer spaces may be a part of the spelling, so they are dropped only if the text is invalid with them.
    if (typeof result === 'string' && !isBlank(text) && text !== text.trim()) result = attempt(text.trim())
    return typeof result === 'string' ? report(text, result) : result.value
  }

  function tidy(value: unknown): unknown {
    try {
      return rounds ? decode(print(value as T), () => undefined) : value
    } catch {
      // What cannot be printed goes on to be refused.
      return value
    }
  }

  return scalar({ expected, decode, encode, tidy, same: byContent(print), madeBy: 'custom' }, options)
}

function isValue<T>(value: T | null | undefined): value is T {
  return value != null && !Number.isNaN(isDate(value) ? +value : value)
}
