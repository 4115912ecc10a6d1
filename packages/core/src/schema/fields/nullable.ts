import { check } from '../../errors/development.ts'
import { isAbsent, isBlank, isEmptied, isSameValue, type Definition, type Field } from '../field.ts'
import type { Place } from '../place.ts'
import type { NamedText } from './spread.ts'

/**
 * The field, with a blank for `null`, so that a link can say "none" over a default. `reset` gives the default.
 *
 * @example
 * const report = defineSchema({ from: nullable(date({ default: '2026-01-01' })) })
 * report.read('').from // => '2026-01-01'
 * report.read('from=').from // => null
 * empty.pipe(report.set({ from: null })).toString() // => 'from='
 */
// @__NO_SIDE_EFFECTS__
export function nullable<T>(field: Field<T>): Field<T | null> {
  check('field', field, 'nullable')
  const inner = field['~field'] as Definition<T | null>
  const hasItems = !!(inner.toggle ?? inner.cycleSort)

  function meansNull(texts: readonly string[]): boolean {
    return hasItems ? texts.every(isBlank) : isBlank(texts.at(inner.options.repeated === 'last' ? -1 : 0) ?? '')
  }

  /** An empty list, sorting or record is spelled as a blank too. */
  function isEmpty(value: unknown): boolean {
    return inner.shape === 'record'
      ? isSameValue(inner, {} as T, value)
      : hasItems && isSameValue(inner, [] as T, value)
  }

  const orNull = (value: T | null | undefined): T | null | undefined => (isEmpty(value) ? null : value)

  const definition: Definition<T | null> = {
    ...inner,
    becomesNull: (value) => value !== null && (isEmptied(value) || isEmpty(value) || isAbsent(inner.options, value)),
    read: (texts, report) => (meansNull(texts) ? null : orNull(inner.read(texts, report))),
    write: (value) => (value === null ? [''] : inner.write(value)),
  }
  if (inner.place) {
    definition.place = (key, neighbours) =>
      withBlank(inner.place!(key, neighbours) as Place<T | null, NamedText>, orNull)
  }
  return { '~field': definition }
}

function withBlank<T>(
  place: Place<T | null, NamedText>,
  orNull: (value: T | null | undefined) => T | null | undefined,
): Place<T | null, NamedText> {
  const { blank = [] } = place
  const meansNull = (pieces: readonly NamedText[]): boolean =>
    pieces.every(([, text]) => isBlank(text)) && blank.every(([name]) => pieces.some((piece) => piece[0] === name))
  return {
    ...place,
    read: (pieces, report) => (meansNull(pieces) ? null : orNull(place.read(pieces, report))),
    write: (value, sorted) => (value === null ? blank : place.write(value, sorted)),
  }
}
