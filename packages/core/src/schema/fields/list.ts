import { innerOf, isAbsent, isBlank, isSameValue, tidied } from '../field.ts'
import type { CollectionOptions, Definition, Field } from '../field.ts'
import { validated } from '../validator.ts'
import { createSeparator } from './separator.ts'

/** The options of `list`. */
export interface ListOptions<T> extends CollectionOptions<readonly T[]> {
  /** Writes one value with this between the items, instead of repeating the name. */
  readonly separator?: string | undefined
  /** Keeps only the first of equal items, in a link and in a write. */
  readonly unique?: boolean | undefined
}

/** The options of a `list` that has a separator. */
export interface SeparatedListOptions<T> extends ListOptions<T> {
  readonly separator: string
  /** Reads only the last value of a repeated name, as Django does, and not the items of all. */
  readonly repeated?: 'last' | undefined
}

/**
 * Any number of items, `[]` by default. An invalid or blank item is dropped alone, so `name=` is the empty list.
 *
 * @example
 * const shop = defineSchema({ brand: list(text()), size: list(integer(), { separator: ',' }) })
 * shop.read('brand=altra&brand=hoka&size=9,ten,11') // => { brand: ['altra', 'hoka'], size: [9, 11] }
 */
export function list<T>(field: Field<T | null>, options: SeparatedListOptions<NoInfer<T>>): Field<readonly T[]>
export function list<T>(field: Field<T | null>, options?: ListOptions<NoInfer<T>>): Field<readonly T[]>
// @__NO_SIDE_EFFECTS__
export function list<T>(
  field: Field<T | null>,
  options: ListOptions<T> & Pick<SeparatedListOptions<T>, 'repeated'> = {},
): Field<readonly T[]> {
  const inner = innerOf(field, 'list')
  const separator = options.separator === undefined ? undefined : createSeparator(options.separator)
  const kept = (items: T[]): T[] => (options.unique ? firstOfEach(inner, items) : items)
  return {
    '~field': {
      options: { ...options, default: options.default ?? Object.freeze([]) },
      expected: `an array with no blank item, in which each is ${inner.expected}`,
      shape: 'list',
      inner,
      read(given, report) {
        const texts = separator && options.repeated === 'last' ? given.slice(-1) : given
        const items: T[] = []
        let isEmpty = true
        for (const text of separator ? texts.flatMap(separator.split) : texts) {
          if (isBlank(text)) continue
          isEmpty = false
          const item = inner.read([text], report)
          // An inner list of blank items, such as `,`, is itself a blank item.
          const isHollow = (item as unknown[] | undefined)?.length === 0 && inner.write(item as T).every(isBlank)
          if (item !== undefined && !isHollow) items.push(item)
        }
        // A link with nothing but invalid items does not ask for the empty list.
        return isEmpty || items.length > 0 ? validated(Object.freeze(kept(items)), options, texts, report) : undefined
      },
      write(items) {
        const texts = items.flatMap((item) => inner.write(item))
        if (separator) return [separator.join(texts)]
        return texts.length > 0 ? texts : ['']
      },
      same: (items, others) =>
        Array.isArray(others) &&
        items?.length === others.length &&
        items.every((item, at) => isSameValue(inner, item, others[at])),
      tidy: (items) =>
        Array.isArray(items)
          ? kept(items.filter((item) => !isAbsent(inner.options, item)).map((item) => tidied(inner, item) as T))
          : items,
      toggle(items, given, on) {
        const toggled = tidied(inner, given) as T
        const others = items.filter((item) => !isSameValue(inner, item, toggled))
        const present = others.length < items.length
        if (!(on ?? !present)) return others
        return present ? items : [...items, toggled]
      },
    },
  }
}

/** Items are compared by how they are written, since comparing each with every other would take quadratic time. */
export function firstOfEach<T>(inner: Definition<T>, items: T[]): T[] {
  const seen = new Set<string>()
  try {
    return items.filter((item) => seen.size < seen.add(inner.write(item).join()).size)
  } catch {
    // What cannot be written goes on to be refused.
    return items
  }
}
