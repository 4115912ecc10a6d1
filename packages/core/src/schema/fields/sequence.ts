import { isBlank, type CollectionOptions, type Definition, type Report } from '../field.ts'
import { validated } from '../validator.ts'
import type { Separator } from './separator.ts'

/** The spelling of a value that is an array. */
export interface ItemCodec<T> extends Omit<Definition<readonly T[]>, 'options' | 'read' | 'write'> {
  /** Without one, each item is a value of its own under a repeated name. */
  readonly separator: Separator | undefined
  /** The items of texts that are not blank, without the invalid ones. */
  decode(texts: readonly string[], report: Report): T[]
  encode(item: T): readonly string[]
}

/** What `list` and `sorting` share. */
export function sequence<T>(codec: ItemCodec<T>, options: CollectionOptions<readonly T[]>): Definition<readonly T[]> {
  const { separator, decode, encode } = codec
  return {
    ...codec,
    options: { ...options, default: options.default ?? Object.freeze([]) },
    read(texts, report) {
      const parts = (separator ? texts.flatMap(separator.split) : texts).filter((part) => !isBlank(part))
      const items = Object.freeze(decode(parts, report))
      // A link with nothing but invalid items does not ask for the empty list.
      return parts.length > 0 && items.length === 0 ? undefined : validated(items, options, texts, report)
    },
    write(items) {
      const parts = items.flatMap((item) => encode(item))
      if (separator) return [separator.join(parts)]
      return parts.length > 0 ? parts : ['']
    },
  }
}
