import { check } from '../../errors/development.ts'
import { innerOf, isBlank, isEmptied, isSameValue, tidied } from '../field.ts'
import type { Definition, Field, FieldOptions, ReadPart, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { attemptRead, isNothing, takes } from './part.ts'
import { scalar } from './scalar.ts'
import { createSeparator } from './separator.ts'

/** The options of `tuple`. */
export interface TupleOptions<T> extends FieldOptions<T> {
  /** What stands between the parts: a comma, unless given. */
  readonly separator?: string | undefined
}

type Fields = readonly Field<unknown>[]
type Parts<Of extends Fields> = { readonly [At in keyof Of]: Of[At] extends Field<infer T> ? NonNullable<T> : never }

/**
 * A fixed number of values under one name, each with a field of its own. If one part is invalid, the tuple is.
 *
 * @example
 * const map = defineSchema({ at: tuple([number(), number(), integer({ min: 0 })]) })
 * map.read('at=51.5,-0.12,11').at // => [51.5, -0.12, 11]
 * map.issues('at=51.5,west,11')[0]?.message // => 'at: expected a number as part 2 of 3, got "51.5,west,11"'
 */
export function tuple<const Of extends Fields>(
  fields: Of,
  options: TupleOptions<NoInfer<Parts<Of>>> & WithDefault<NoInfer<Parts<Of>>>,
): Field<Parts<Of>>
export function tuple<const Of extends Fields>(
  fields: Of,
  options?: TupleOptions<NoInfer<Parts<Of>>>,
): Field<Parts<Of> | null>
// @__NO_SIDE_EFFECTS__
export function tuple(fields: Fields, options: TupleOptions<readonly unknown[]> = {}): Field<unknown> {
  check('fields', fields, 'tuple')
  const members = fields.map((field) => innerOf(field, 'tuple'))
  for (const member of members) check('oneText', member, 'tuple')
  const { separator = ',' } = options
  const { split, join } = createSeparator(separator)

  const fits = (value: unknown): value is readonly unknown[] => Array.isArray(value) && value.length === members.length

  function decode(text: string, report: Report): readonly unknown[] | undefined {
    if (isBlank(text)) return undefined
    const texts = split(text)
    if (!fits(texts)) return report(text, `${members.length} parts with ${JSON.stringify(separator)} between them`)
    const parts: unknown[] = []
    for (const [at, member] of members.entries()) {
      const { value, refusal } = attemptRead(member, [texts[at]!])
      if (value == null || refusal || isMissing(member, texts[at]!, value)) {
        return report(text, `${refusal ?? member.expected} as part ${at + 1} of ${members.length}`)
      }
      parts.push(value)
    }
    return Object.freeze(parts)
  }

  function readParts(entry: object, readPart: ReadPart): unknown {
    if (!fits(entry)) return entry
    const parts = members.map((member, at) => readPart(member, entry[at]))
    if (parts.every((part) => part === null)) return parts
    // Beside a part that is filled in, blank text is a value of `text`.
    return parts.map((part, at) => part ?? (takes(members[at]!, entry[at]) ? entry[at] : null))
  }

  return scalar<readonly unknown[]>(
    {
      expected: `an array of ${members.length}: ${members.map(({ expected }) => expected).join('; ')}`,
      decode,
      encode: (parts) => join(parts.map((part, at) => (isEmptied(part) ? '' : members[at]!.write(part).join()))),
      same: (parts, others) =>
        fits(parts) && fits(others) && members.every((member, at) => isSameValue(member, parts[at], others[at])),
      tidy: (parts) => (fits(parts) ? members.map((member, at) => tidied(member, parts[at])) : parts),
      clears: (parts) => fits(parts) && members.every((member, at) => isNothing(member, parts[at])),
      readParts,
    },
    options,
  )
}

/** A blank part is missing, unless that is how its value is written. `boolean` alone would read it as true. */
function isMissing(member: Definition<unknown>, text: string, value: unknown): boolean {
  return isBlank(text) && !member.write(value).every(isBlank)
}
