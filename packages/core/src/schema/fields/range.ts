import { check } from '../../errors/development.ts'
import { byMembers, innerOf, isAbsent, isBlank, isEmptied, tidied } from '../field.ts'
import type { Definition, Field, FieldOptions, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { isObject } from '../objects.ts'
import { validated } from '../validator.ts'
import { dotted, separated, type Ends } from './range-spelling.ts'
import { scalar } from './scalar.ts'
import { reportAt, spread, textsOf, wholeUnder, type NamedText } from './spread.ts'

/** The value of a `range`. An open end is `null`. */
export interface Range<T> {
  readonly min: T | null
  readonly max: T | null
}

/** The options of `range`. */
export interface RangeOptions<T> extends FieldOptions<Range<T>> {
  /** What stands between the ends: `..`, unless given. */
  readonly separator?: string | undefined
  /** A name for each end, such as `['price_min', 'price_max']`, in place of one for both. */
  readonly names?: readonly [min: string, max: string] | undefined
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
  options: RangeOptions<NoInfer<T>> & WithDefault<Range<NoInfer<T>>>,
): Field<Range<T>>
export function range<T>(field: Field<T | null>, options?: RangeOptions<NoInfer<T>>): Field<Range<T> | null>
// @__NO_SIDE_EFFECTS__
export function range<T>(field: Field<T | null>, options: RangeOptions<T> = {}): Field<Range<T> | null> {
  const inner = innerOf(field, 'range')
  const { separator = '..', names, aliases = [] } = options
  const spelling = separator === '..' ? dotted : separated(separator, inner)
  const expecting = (each: string) => `a range ${names ? '' : `min${separator}max `}in which each end is ${each}`
  const expected = expecting(inner.expected)

  function decode(text: string, report: Report): Range<T> | undefined {
    let firstRefusal: string | undefined
    for (const ends of spelling.split(text)) {
      let refusal: string | undefined
      const [min = null, max = null] = ends.map((end) =>
        isBlank(end) ? null : inner.read([end], (_, reason) => void (refusal ??= reason)),
      )
      if (!refusal) return Object.freeze({ min, max })
      firstRefusal ??= refusal
    }
    return report(text, expecting(firstRefusal ?? inner.expected))
  }

  function endsOf({ min, max }: Range<T>): Ends {
    const print = (end: T | null): string => (end === null ? '' : inner.write(end).join())
    return [print(min), print(max)]
  }

  function tidy(value: unknown): unknown {
    // Anything else must go on to be refused, not become a range with two open ends.
    if (!isObject(value) || !('min' in value || 'max' in value)) return value
    const { min, max } = value as Range<T>
    return { ...value, min: tidyEnd(min), max: tidyEnd(max) }
  }

  function tidyEnd(end: unknown): unknown {
    return isEmptied(end) || (typeof end === 'string' && isAbsent(inner.options, end)) ? null : tidied(inner, end)
  }

  const encode = (value: Range<T>): string => spelling.join(endsOf(value))
  const definition: Definition<Range<T>> = scalar(
    { expected, shape: 'range', inner, decode, encode, tidy, same: byMembers(inner) },
    options,
  )['~field']
  if (!options.default) definition.clears = hasEmptiedEnds
  if (!names) return { '~field': definition }

  const absent = [...(options.absent ?? []), ...(inner.options.absent ?? [])]
  const readEnds = (pieces: readonly NamedText[], report: Report): Range<T> | undefined => {
    const given = pieces.filter(([, text]) => !isBlank(text) && !absent.includes(text.trim()))
    // A form submits both of its empty inputs. One blank name alone is how two open ends are written.
    const isOpen = pieces.length === 1 && isBlank(pieces[0]![1])
    if (given.length === 0 && !isOpen) return undefined
    const [min, max] = names.map((name) => {
      const texts = textsOf(given, name)
      if (texts.length === 0) return null
      return inner.read(options.repeated === 'last' ? texts.slice(-1) : texts, reportAt(name, report))
    })
    if (min === undefined || max === undefined) return undefined
    const texts = given.map(([, text]) => text)
    return validated<Range<T>>(Object.freeze({ min, max }), options, texts, report)
  }

  const writeEnds = (value: Range<T>): NamedText[] => {
    const pieces = endsOf(value).flatMap((text, at): NamedText[] => (text ? [[names[at]!, text]] : []))
    return pieces.length > 0 ? pieces : [[names[0], '']]
  }

  check('names', names, options.name)
  definition.place = (_, neighbours) =>
    spread(neighbours, {
      layouts: [{ names, read: readEnds }, ...aliases.map((alias) => wholeUnder(alias, definition))],
      blank: names.map((name) => [name, '']),
      write: writeEnds,
    })
  return { '~field': definition }
}

/** Whether both ends come from emptied inputs. `null` at both is a value: the range that is open on both sides. */
function hasEmptiedEnds(value: unknown): boolean {
  const { min, max } = (value ?? {}) as Range<unknown>
  return [min, max].every((end) => end != null && isEmptied(end))
}
