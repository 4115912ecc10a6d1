import { accept, refuse, type Decoded } from '../decoded.ts'
import { isBlank, type Field, type FieldOptions, type WithDefault } from '../field.ts'
import { messageOf, shorten } from '../messages.ts'
import { scalar } from './scalar.ts'

/** The options of `custom`. */
export interface CustomOptions<T> extends FieldOptions<NoInfer<T>> {
  /** The value of a text that is not blank. Returns `undefined` or `null`, or throws, if the text is invalid. */
  readonly parse: (text: string) => T | null | undefined
  /** The text that `parse` reads as this value. */
  readonly print: (value: T) => string
  /** Completes "expected …" in issues and errors, such as `'a colour such as ff8800'`. */
  readonly expected?: string | undefined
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
export function custom<T>(options: CustomOptions<T>): Field<T | null> {
  const { parse, print, expected = 'a valid value' } = options

  function attempt(text: string): Decoded<T> {
    try {
      const value = parse(text)
      return value == null || Number.isNaN(value) || isInvalidDate(value) ? refuse(expected) : accept(value)
    } catch (error) {
      return refuse(`${expected} (${shorten(messageOf(error))})`)
    }
  }

  function decode(text: string): Decoded<T> {
    if (isBlank(text)) return refuse(expected)
    // Outer spaces may be a part of the spelling, so they are dropped only if the text is invalid with them.
    const asWritten = attempt(text)
    return asWritten._tag === 'Right' || text === text.trim() ? asWritten : attempt(text.trim())
  }

  return scalar({ expected, decode, encode: print }, options)
}

function isInvalidDate(value: unknown): boolean {
  return value instanceof Date && Number.isNaN(+value)
}
