import type { Decoded } from '../decoded.ts'
import type { Definition, FieldOptions, Report } from '../field.ts'
import { runValidator } from '../validator.ts'

/** The spelling of a value that takes one text. */
export interface Codec<T> {
  readonly expected: string
  decode(text: string): Decoded<T>
  /** `String`, unless given. */
  readonly encode?: (value: T) => string
}

/** A field that reads the first of its name's values. */
export function scalar<T>(
  { expected, decode, encode = String }: Codec<T>,
  options: FieldOptions<T> = {},
): { '~field': Definition<T> } {
  return {
    '~field': {
      options,
      expected,
      read([text = ''], report) {
        const value = unwrap(decode(text), text, report)
        return value === null ? null : validated(value, options, text, report)
      },
      write: (value) => [encode(value)],
    },
  }
}

/** The value, if it passes the field's `validate`. */
export function validated<T>(value: T, { validate }: FieldOptions<T>, text: string, report: Report): T | null {
  const verdict = validate && runValidator(validate, value)
  return verdict?._tag === 'Left' ? unwrap(verdict, text, report) : value
}

function unwrap<T>(decoded: Decoded<T>, text: string, report: Report): T | null {
  if (decoded._tag === 'Right') return decoded.right ?? null
  report(text, decoded.left)
  return null
}
