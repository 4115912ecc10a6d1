import type { Definition } from '../field.ts'
import type { ListOptions } from '../fields/list.ts'

/** Digits with single commas or points between them. */
const NUMERAL = /\d+(?:[,.]\d+)*/g

/** Numerals that nobody means as a list: `1,000`, `12,00`, `2,500.75` and `1.000,50`. */
const ONE_NUMBER = [
  /^[1-9].*,0\d\d\b/,
  /^[1-9]\d*,0\d$/,
  /^[1-9]\d{0,2}(,\d{3})+\.\d+$/,
  /^[1-9]\d{0,2}(\.\d{3})+,\d+$/,
]

/** `1,500`. With three digits in every group, as in `101,202`, a list of ids is far more likely. */
const THOUSANDS = /^[1-9]\d?(,\d{3})+$/

/** Whether commas in a value of this field may stand between items, although it has another separator or none. */
export function takesItems(field: Definition<unknown> | undefined): field is Definition<unknown> {
  if (field?.shape !== 'list') return false
  // With `repeated: 'last'`, all items but the last would be lost.
  return field.options.repeated !== 'last' && separatorOf(field) !== ','
}

/** Whether a comma in this value of a list could be inside a number, and not between two items. */
export function hasCommaInNumber(text: string, list: Definition<unknown>): boolean {
  const numerals = text.match(NUMERAL) ?? []
  if (numerals.some((numeral) => ONE_NUMBER.some((form) => form.test(numeral)))) return true

  const isItem = (item: string): boolean => list.inner?.read([item], () => undefined) !== undefined
  const separator = separatorOf(list)
  return (separator ? text.split(separator) : [text])
    .flatMap((part) => part.split(', '))
    .some((part) => part.includes(',') && withoutCommas(part).some(isItem))
}

/** The text with its commas taken for decimal marks, and for marks of thousands where they can be. */
function withoutCommas(text: string): string[] {
  const ungrouped = text.replace(NUMERAL, (numeral) =>
    THOUSANDS.test(numeral) ? numeral.replaceAll(',', '') : numeral,
  )
  return [text, ungrouped].map((reading) => reading.replace(/(?<=\d),(?=\d)/g, '.'))
}

function separatorOf({ options }: Definition<unknown>): string | undefined {
  return (options as ListOptions<unknown>).separator
}
