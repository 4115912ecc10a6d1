// Checks of the fields that are made of other fields.
import { mismatch } from './messages.ts'

export function fields(given: unknown, subject: string): void {
  if (!Array.isArray(given) || given.length === 0) {
    throw new TypeError(`${subject}: expected an array of at least one field, as in ${subject}([integer(), text()])`)
  }
}

/** Takes the definition of a part that must fit into one text. */
export function oneText(part: { readonly shape?: string; readonly options: object }, subject: string): void {
  if (part.shape === 'list' && !(part.options as { separator?: string }).separator) {
    throw new TypeError(
      `${subject}: expected a field that writes one value, got a list that repeats its name. Give the list a separator`,
    )
  }
}

export function conditions(columns: Readonly<Record<string, object>>, separator: string): void {
  if (Object(columns) !== columns) {
    throw new TypeError('conditions: expected columns with their operators, such as { total: { gt: number() } }')
  }
  for (const [column, operators] of Object.entries(columns)) {
    if (Object(operators) !== operators || '~field' in operators) {
      throw new TypeError(`conditions.${column}: expected its operators, such as { gt: number(), empty: null }`)
    }
    for (const name of [column, ...Object.keys(operators)]) {
      if (name.trim() && (name + separator).indexOf(separator) === name.length) continue
      const expected = `columns and operators that are not blank and do not hold ${JSON.stringify(separator)}`
      throw new TypeError(`${mismatch('conditions', expected, name)}. Rename it, or give another separator`)
    }
  }
}

export function conversion(given: { readonly to?: unknown; readonly from?: unknown } | undefined): void {
  if (typeof given?.to !== 'function' || typeof given.from !== 'function') {
    throw new TypeError('convert: expected the two functions { to, from } after the field')
  }
}
