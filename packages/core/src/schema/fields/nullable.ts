import { check } from '../development.ts'
import { isBlank, isEmptied, isSameValue, type Definition, type Field } from '../field.ts'
import type { Place } from '../place.ts'
import type { Entry } from './spread.ts'

/**
 * The field, with a blank for `null`, so that a link can say "none" over a default. `reset` gives the default.
 *
 * @example
 * const report = defineSchema({ from: nullable(date({ default: '2026-01-01' })) })
 * report.read('').from // => '2026-01-01'
 * report.read('from=').from // => null
 * empty.pipe(report.set({ from: null })).toString() // => 'from='
 */
export function nullable<T>(field: Field<T>): Field<T | null> {
  check('field', field, 'nullable')
  const inner = field['~field'] as Definition<T | null>
  const hasItems = !!(inner.toggle ?? inner.cycleSort)

  function meansNull(texts: readonly string[]): boolean {
    return hasItems ? texts.every(isBlank) : isBlank(texts.at(inner.options.repeated === 'last' ? -1 : 0) ?? '')
  }

  const definition: Definition<T | null> = {
    ...inner,
    nullable: true,
    read: (texts, report) => (meansNull(texts) ? null : inner.read(texts, report)),
    write: (value) => (isEmptied(value) ? [''] : inner.write(value)),
    same: (value, other) => (value === null ? isEmptied(other) : isSameValue(inner, value, other)),
  }
  if (inner.place) {
    definition.place = (key, neighbours) => withBlank(inner.place!(key, neighbours) as Place<T | null, Entry>)
  }
  return { '~field': definition }
}

function withBlank<T>(place: Place<T | null, Entry>): Place<T | null, Entry> {
  const { blank = [] } = place
  const meansNull = (entries: readonly Entry[]): boolean =>
    entries.every(([, text]) => isBlank(text)) && blank.every(([name]) => entries.some((entry) => entry[0] === name))
  return {
    ...place,
    read: (entries, report) => (meansNull(entries) ? null : place.read(entries, report)),
    write: (value, sorted) => (isEmptied(value) ? blank : place.write(value, sorted)),
  }
}
