import { check } from '../../errors/development.ts'
import { isAbsent, isBlank, type Definition, type FieldOptions } from '../field.ts'
import type { Report } from '../place.ts'
import { validated } from '../validator.ts'

/** The spelling of a value that takes one text. */
export interface Codec<T> extends Omit<Definition<T>, 'options' | 'read' | 'write'> {
  /** `undefined` if the text holds no value. */
  decode(text: string, report: Report): T | undefined
  /** `String`, unless given. */
  readonly encode?: (value: T) => string
}

/** A field that reads one of its name's values: the first or the last, without those that mean nothing to it. */
export function scalar<T>(codec: Codec<T>, options: FieldOptions<T> = {}): { '~field': Definition<T> } {
  const { decode, encode = String } = codec
  check('absent', options.absent)
  return {
    '~field': {
      ...codec,
      options,
      read(texts, report) {
        for (const text of options.repeated === 'last' ? texts.toReversed() : texts) {
          if (isAbsent(options, text)) continue
          const decoded = decode(text, report)
          const value = decoded === undefined ? decoded : validated(decoded, options, text, report)
          if (value !== undefined || !isBlank(text)) return value
        }
        return undefined
      },
      write: (value) => [encode(value)],
    },
  }
}
