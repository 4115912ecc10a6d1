import { accept, refuse, type Decoded } from '../decoded.ts'
import { definitionOf, isBlank, isEmptied, type Field, type FieldOptions, type WithDefault } from '../field.ts'
import { isObject } from '../same.ts'
import { scalar } from './scalar.ts'

/** The value of a `range`. An open end is `null`. */
export interface Range<T> {
  readonly min: T | null
  readonly max: T | null
}

/**
 * Two ends, either of which may be open: `50..120`, `50..`, `..120`. Their order is not checked, because `max` is
 * often below `min` while someone is still typing it.
 *
 * @example
 * const shop = defineSchema({ price: range(number({ min: 0 })) })
 * shop.read('price=49.5..').price // => { min: 49.5, max: null }
 */
export function range<T>(
  field: Field<T | null>,
  options: FieldOptions<Range<NoInfer<T>>> & WithDefault<Range<NoInfer<T>>>,
): Field<Range<T>>
export function range<T>(field: Field<T | null>, options?: FieldOptions<Range<NoInfer<T>>>): Field<Range<T> | null>
export function range<T>(field: Field<T | null>, options?: FieldOptions<Range<T>>): Field<Range<T> | null> {
  const end = definitionOf(field, 'range')
  const expecting = (each: string) => `a range min..max in which each end is ${each}`
  const expected = expecting(end.expected)

  function decode(text: string): Decoded<Range<T>> {
    const parts = text.split('..')
    // `1...5` could end in 5 or in .5.
    if (parts.length !== 2 || text.includes('...')) return refuse(expected)
    let refusal: string | undefined
    const [min = null, max = null] = parts.map((part) =>
      isBlank(part) ? null : end.read([unescapeDots(part)], (_, reason) => (refusal ??= reason)),
    )
    return refusal ? refuse(expecting(refusal)) : accept(Object.freeze({ min, max }))
  }

  function encode({ min, max }: Range<T>): string {
    return [min, max].map((value) => (value === null ? '' : escapeDots(end.write(value).join()))).join('..')
  }

  return { '~field': { ...scalar({ expected, decode, encode }, options)['~field'], tidy } }
}

function tidy<T>(value: Range<T>): Range<T> {
  // Anything else must go on to be refused, not become a range with two open ends.
  if (!isObject(value) || !('min' in value || 'max' in value)) return value
  const { min, max } = value
  return { ...value, min: isEmptied(min) ? null : min, max: isEmptied(max) ? null : max }
}

// A single dot inside an end, as in 49.5, cannot be taken for a part of the separator.
function escapeDots(text: string): string {
  return text.replaceAll('%', '%25').replace(/^\.|\.(?=\.|$)/g, '%2E')
}

function unescapeDots(text: string): string {
  return text.replaceAll('%2E', '.').replaceAll('%25', '%')
}
