import { check } from '../../errors/development.ts'
import { innerOf, isAbsent, isBlank, tidied } from '../field.ts'
import type { Field, FieldOptions, ReadPart, WithDefault } from '../field.ts'
import type { Report } from '../place.ts'
import { byContent } from '../same.ts'
import { validated } from '../validator.ts'
import { attemptRead, takes } from './part.ts'

type Fields = readonly Field<unknown>[]
type Either<Of extends Fields> = ValueOf<Of[number]>
type ValueOf<Member> = Member extends Field<infer T> ? NonNullable<T> : never

/**
 * The value of any of several fields. The first that takes a text reads it, and the first that takes a value writes it.
 * A value that would read back as another is refused.
 *
 * @example
 * const report = defineSchema({ period: union([oneOf(['7d', '30d']), range(date())]) })
 * report.read('period=7d').period // => '7d'
 * report.read('period=2026-01-01..').period // => { min: '2026-01-01', max: null }
 */
export function union<const Of extends Fields>(
  fields: Of,
  options: FieldOptions<NoInfer<Either<Of>>> & WithDefault<NoInfer<Either<Of>>>,
): Field<Either<Of>>
export function union<const Of extends Fields>(
  fields: Of,
  options?: FieldOptions<NoInfer<Either<Of>>>,
): Field<Either<Of> | null>
// @__NO_SIDE_EFFECTS__
export function union(fields: Fields, options: FieldOptions<unknown> = {}): Field<unknown> {
  check('fields', fields, 'union')
  check('absent', options.absent)
  const members = fields.map((field) => innerOf(field, 'union'))
  const expected = members.map((member) => member.expected).join(', or ')

  /** A member may be a list, so each gets all the texts that count, and not just one. */
  function textsThatCount(given: readonly string[]): readonly string[] {
    const texts = given.filter((text) => !isAbsent(options, text))
    const last = options.repeated === 'last' && texts.findLast((text) => !isBlank(text))
    return last ? [last] : texts
  }

  function readByMember(texts: readonly string[], report: Report): unknown {
    const attempts = []
    for (const member of members) {
      const attempt = attemptRead(member, texts)
      if (attempt.value != null && !attempt.refusal) return attempt.value
      attempts.push({ member, ...attempt })
    }
    // A list that refused only some of its items keeps the others, as it would alone.
    const partial = attempts.find(({ value }) => value != null)
    if (partial) return partial.member.read(texts, report)
    // To a member that refused nothing, the texts were blank or `absent`.
    if (attempts.some(({ refusal }) => !refusal)) return undefined
    const refusals = attempts.map(({ refusal }) => refusal)
    return report(
      texts.find((text) => !isBlank(text))!,
      refusals.join(', or '),
    )
  }

  function read(given: readonly string[], report: Report): unknown {
    const texts = textsThatCount(given)
    const value = texts.length > 0 ? readByMember(texts, report) : undefined
    return value === undefined ? value : validated(value, options, texts, report)
  }

  function write(value: unknown): readonly string[] {
    const member = members.find((member) => takes(member, value))
    if (!member) throw new TypeError(expected)
    return member.write(value)
  }

  function tidy(value: unknown): unknown {
    for (const member of members) {
      const candidate = tidied(member, value)
      if (takes(member, candidate)) return candidate
    }
    return value
  }

  function readParts(entry: object, readPart: ReadPart): unknown {
    const errors: unknown[] = []
    for (const member of members) {
      try {
        const value = readPart(member, entry)
        if (value === null || takes(member, tidied(member, value))) return value
      } catch (error) {
        errors.push(error)
      }
    }
    // Only a member of the entry's shape looks inside it, so its error names the part that is wrong.
    if (errors.length > 0) throw errors[0]
    return entry
  }

  const clears = (value: unknown): boolean => members.some((member) => member.clears?.(value))
  const same = byContent(write)
  const respellEntry = (entry: string, report: Report): string =>
    members.reduce((text, member) => member.respellEntry?.(text, report) ?? text, entry)
  return {
    '~field': { options, expected, members, read, write, tidy, clears, same, readParts, respellEntry, madeBy: 'union' },
  }
}
