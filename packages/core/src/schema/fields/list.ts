import { definitionOf, isBlank, type Definition, type Field, type FieldOptions } from '../field.ts'
import { isSame } from '../same.ts'
import { createSeparator } from './separator.ts'
import { sequence } from './sequence.ts'

/** The options of `list`. */
export interface ListOptions<T> extends FieldOptions<readonly T[]> {
  /** Writes one value with this between the items, instead of repeating the name. */
  readonly separator?: string | undefined
}

/**
 * Any number of items, `[]` by default. An invalid or blank item is dropped alone, so `name=` is the empty list.
 *
 * @example
 * const shop = defineSchema({ brand: list(text()), size: list(integer(), { separator: ',' }) })
 * shop.read('brand=altra&brand=hoka&size=9,ten,11') // => { brand: ['altra', 'hoka'], size: [9, 11] }
 */
export function list<T>(field: Field<T | null>, options: ListOptions<NoInfer<T>> = {}): Field<readonly T[]> {
  const item = definitionOf(field, 'list')

  function isItem(value: T | null): value is T {
    // An inner list of blank items, such as `,`, is itself a blank item.
    return value !== null && !(Array.isArray(value) && value.length === 0 && item.write(value).every(isBlank))
  }

  const definition: Definition<readonly T[]> = {
    ...sequence<T>(
      {
        expected: `an array with no blank item, in which each is ${item.expected}`,
        separator: options.separator === undefined ? undefined : createSeparator(options.separator),
        decode: (texts, report) => texts.map((text) => item.read([text], report)).filter(isItem),
        encode: item.write,
      },
      options,
    ),
    toggle(items, toggled: T, on) {
      const others = items.filter((other) => !isSame(other, toggled, item))
      const present = others.length < items.length
      if (!(on ?? !present)) return others
      return present ? items : [...items, toggled]
    },
  }
  return { '~field': definition }
}
