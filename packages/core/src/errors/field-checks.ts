// Checks of a field's arguments and options, for mistakes that show whenever the code runs, whatever the link.
import { demand } from './demand.ts'
import { describe } from './describe.ts'
import { anyOf } from './messages.ts'

// The parts of a field that the checks look at. Its own types would make a circle of imports.
interface Field {
  readonly '~field': {
    readonly place?: unknown
    readonly options: { readonly aliases?: unknown; readonly validate?: unknown }
  }
}

const ASYNCHRONOUS = /a valid value \(((Async|Encountered Promise).* synchronous parse|asynchronous validator\))/

/** `isInner` says that the field is for the items, ends or members of another. */
export function field(given: Field, subject: string, isInner?: boolean): void {
  if (!given?.['~field']) {
    throw new TypeError(`${subject}: expected a field such as text(), got ${typeof given}${fieldAdvice(given)}`)
  }
  const { place, options } = given['~field']
  if (isInner && place) {
    throw new TypeError(
      `${subject}: expected a field with one name, got one with several. A record, an indexedList or a field with the option names needs a key of its own in the schema`,
    )
  }
  const { aliases = [], validate } = options
  demand(Array.isArray(aliases), subject, "an array of names as aliases, such as ['search']", aliases)
  if (validate && !isValidator(validate)) {
    throw new TypeError(
      `${subject}: expected a Standard Schema as validate, such as z.string().max(80), got ${typeof validate}. For a function of your own, use custom`,
    )
  }
}

function fieldAdvice(given: unknown): string {
  if (typeof given === 'function') return '. Call it, with parentheses'
  return isValidator(given) ? '. Pass a validator to a field, as in text({ validate }) or json(validator)' : ''
}

function isValidator(given: unknown): boolean {
  return '~standard' in Object(given)
}

/** Takes what a field expected of a text that it refused. */
export function synchronous(expected: string, key: string): void {
  if (!ASYNCHRONOUS.test(expected)) return
  throw new TypeError(
    `${key}: expected a synchronous validator, got an asynchronous one. Links are read during a render, so check this on the state afterwards`,
  )
}

export function choices(given: unknown, subject: 'oneOf' | 'sorting'): void {
  const advice = subject === 'oneOf' && typeof given === 'object' ? 'For an enum, pass Object.values(it)' : undefined
  demand(Array.isArray(given), subject, `an array, as in ${subject}(['name', 'price'])`, given, advice)
}

export function separator(given: string): void {
  demand(given, 'separator', 'at least one character', given, "Give one, such as ',', or leave the option out")
}

export function pattern(given: string, subject: string): void {
  const advice =
    subject === 'record'
      ? "Give the record a name such as { name: 'f.*' }, where * stands for each of its keys"
      : "Write * for the column, as in ['*.asc', '*.desc']. For an order under a name of its own, also give names: ['sort', 'order']"
  demand(String(given).split('*').length === 2, subject, 'a pattern with one *', given, advice)
}

export function texts(given: readonly string[]): void {
  demand(areTwoTexts(given), 'texts', 'two different texts, for true and for false', given)
}

export function names(given: readonly string[], name: string | undefined): void {
  const examples = "Give an array such as ['price_min', 'price_max'] or ['sort', 'order']"
  demand(areTwoTexts(given), 'names', 'two different names', given, examples)
  demand(name === undefined, 'name', 'none together with names', name, 'To go on reading that name, put it in aliases')
}

export function decimals(given: number = 0): void {
  demand(Number.isInteger(given) && given >= 0 && given <= 100, 'decimals', 'an integer from 0 to 100', given)
}

export function unit(given: string): void {
  demand(given === 's' || given === 'ms', 'unit', anyOf(['s', 'ms']), given)
}

export function absent(given: readonly string[] = []): void {
  const areTexts = Array.isArray(given) && given.every((text) => typeof text === 'string' && text === text.trim())
  demand(areTexts, 'absent', 'an array of texts with no spaces around them', given)
}

/** Takes a bound of a date, and the time that its field made of it. */
export function bound(name: string, given: unknown, time: number): void {
  if (!Number.isNaN(time)) return
  throw new TypeError(
    `${name}: expected a value of its field, got ${describe(given)}. date takes text such as '2026-02-28', localDateTime '2026-02-28T10:00', and instant a valid Date`,
  )
}

export function signedColumns(columns: readonly string[]): void {
  const expected = 'a column with no sign before it and no spaces around it'
  const advice = "List each column once, as in ['price']; the link's minus gives its direction"
  for (const column of columns) {
    demand(/^[^\s+-]/.test(column) && column === column.trim(), 'sorting', expected, column, advice)
  }
}

export function directions(given: readonly string[], columns: readonly string[], between: string | null): void {
  const isFree = !between || !given.some((direction) => direction.includes(between))
  const repeat = 'Pass separator: null, which repeats the name for each column'
  demand(isFree, 'separator', 'null, or one that is in neither of the directions', between, repeat)

  const terms = columns.flatMap((column) => given.map((direction) => direction.split('*').join(column).trim()))
  const distinguish = 'Choose directions that spell no two columns, or directions of a column, alike'
  terms.forEach((term, at) =>
    demand(term && terms.indexOf(term) === at, 'sorting', 'one meaning for each spelling', term, distinguish),
  )
}

export function orders(given: readonly string[]): void {
  const arePlain = areTwoTexts(given) && given.every((order) => order.trim() && !order.includes('*'))
  const advice = "Give the two values of the order's name, such as ['asc', 'desc']"
  demand(arePlain, 'directions', 'two different orders with no *, as names are given', given, advice)
}

function areTwoTexts(given: unknown): boolean {
  return (
    Array.isArray(given) && new Set(given).size === 2 && given.every((text, at) => at < 2 && typeof text === 'string')
  )
}
