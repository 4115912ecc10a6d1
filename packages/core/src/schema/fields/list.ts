import { innerOf, isBlank, isSameValue, tidied, type CollectionOptions, type Field } from '../field.ts'
import { createSeparator } from './separator.ts'
import { sequence } from './sequence.ts'

/** The options of `list`. */
export interface ListOptions<T> extends CollectionOptions<readonly T[]> {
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
  const inner = innerOf(field, 'list')

  function isItem(value: T | undefined): value is T {
    // An inner list of blank items, such as `,`, is itself a blank item.
    return value !== undefined && !(Array.isArray(value) && value.length === 0 && inner.write(value).every(isBlank))
  }

  return {
    '~field': sequence<T>(
      {
        expected: `an array with no blank item, in which each is ${inner.expected}`,
        shape: 'list',
        inner,
        separator: options.separator === undefined ? undefined : createSeparator(options.separator),
        decode: (texts, report) => texts.map((text) => inner.read([text], report)).filter(isItem),
        encode: inner.write,
        same: (items, others) =>
          Array.isArray(others) &&
          items?.length === others.length &&
          items.every((item, at) => isSameValue(inner, item, others[at])),
        tidy: (items) => (Array.isArray(items) ? items.map((item) => tidied(inner, item)) : items),
        toggle(items, given, on) {
          const toggled = tidied(inner, given) as T
          const others = items.filter((item) => !isSameValue(inner, item, toggled))
          const present = others.length < items.length
          if (!(on ?? !present)) return others
          return present ? items : [...items, toggled]
        },
      },
      options,
    ),
  }
}
