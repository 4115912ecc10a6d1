// Checks of a schema's definition, for mistakes that show whenever the code runs, whatever the link.
import { kindOf } from './kind-of.ts'
import { anyOf, mismatch } from './messages.ts'

// The parts of a schema that the checks look at. Its own types would make a circle of imports.

interface Definition {
  readonly place?: unknown
  readonly shape?: string
  readonly toggle?: unknown
  readonly cycleSort?: unknown
}

interface Pattern {
  readonly before: string
  readonly after: string
  fill(hole: string): string
}

interface Slot {
  readonly key: string
  readonly place: { readonly names: readonly string[]; readonly patterns?: readonly Pattern[] }
}

const ASYNCHRONOUS = /a valid value \(((Async|Encountered Promise).* synchronous parse|asynchronous validator\))/

function demand(holds: unknown, subject: string, expected: string, got: unknown): void {
  if (!holds) throw new TypeError(mismatch(subject, expected, got))
}

/** A caller may pass `text` for `text()`. */
export function field(given: { readonly '~field': Definition }, subject: string, isInner?: boolean): void {
  if (!given?.['~field']) throw new TypeError(`${subject}: expected a field such as text(), got ${typeof given}`)
  if (isInner && given['~field'].place) {
    throw new TypeError(`${subject}: expected a field with one name, got one with several`)
  }
}

export function schema(slots: readonly Slot[], writes: object = {}): void {
  const owners = new Map<string, string>()
  const patterns: (readonly [Pattern, owner: string])[] = []
  for (const { key, place } of slots) {
    for (const name of place.names) {
      demand(!owners.has(name), key, `a name that ${owners.get(name)} does not already use`, name)
      owners.set(name, key)
    }
    for (const own of place.patterns ?? []) {
      for (const [other, owner] of patterns) {
        const expected = `a pattern that does not overlap ${JSON.stringify(other.fill('*'))} of ${owner}`
        demand(owner === key || !overlap(own, other), key, expected, own.fill('*'))
      }
      patterns.push([own, key])
    }
  }
  const keys = slots.map(({ key }) => key)
  for (const key of Object.keys(writes)) demand(keys.includes(key), 'writes', anyOf(keys), key)
}

export function step(definition: Definition, method: 'toggle' | 'cycleSort', path: unknown): void {
  const isRecord = definition.shape === 'record'
  const list = isRecord || Array.isArray(path) ? '[key, member] of a record of lists' : 'the key of a list field'
  const expected = method === 'toggle' ? list : 'the key of a sorting field'
  demand(definition[method] && isRecord === Array.isArray(path), method, expected, path)
}

export function patch(given: unknown): void {
  demand(Object(given) === given, 'patch', 'an object', given)
}

/** Takes what a field expected of a text that it refused. */
export function synchronous(expected: string, key: string): void {
  if (ASYNCHRONOUS.test(expected)) {
    throw new TypeError(`${key}: expected a synchronous validator, got an asynchronous one`)
  }
}

export function separator(given: string): void {
  demand(given, 'separator', 'at least one character', given)
}

export function pattern(given: string, subject: string): void {
  demand(String(given).split('*').length === 2, subject, 'a pattern with one *', given)
}

export function texts(given: readonly string[]): void {
  demand(areTwoTexts(given), 'texts', 'two different texts, for true and for false', given)
}

export function names(given: readonly string[], name: string | undefined): void {
  demand(areTwoTexts(given), 'names', 'two different names', given)
  demand(name === undefined, 'name', 'none together with names', name)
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
  demand(!Number.isNaN(time), name, 'a value of its field', given)
}

export function signedColumns(columns: readonly string[]): void {
  const expected = 'a column with no sign before it and no spaces around it'
  for (const column of columns) demand(/^[^\s+-]/.test(column) && column === column.trim(), 'sorting', expected, column)
}

export function directions(given: readonly string[], columns: readonly string[], between: string | null): void {
  const isFree = !between || !given.some((direction) => direction.includes(between))
  demand(isFree, 'separator', 'null, or one that is in neither of the directions', between)
  const terms = columns.flatMap((column) => given.map((direction) => direction.split('*').join(column).trim()))
  terms.forEach((term, at) =>
    demand(term && terms.indexOf(term) === at, 'sorting', 'one meaning for each spelling', term),
  )
}

export function orders(given: readonly string[]): void {
  const arePlain = areTwoTexts(given) && given.every((order) => order.trim() && !order.includes('*'))
  demand(arePlain, 'directions', 'two different orders with no *, as names are given', given)
}

function areTwoTexts(given: unknown): boolean {
  return (
    Array.isArray(given) && new Set(given).size === 2 && given.every((text, at) => at < 2 && typeof text === 'string')
  )
}

/** Whether some text fits both. */
function overlap(a: Pattern, b: Pattern): boolean {
  return (
    (a.before.startsWith(b.before) || b.before.startsWith(a.before)) &&
    (a.after.endsWith(b.after) || b.after.endsWith(a.after))
  )
}

/** Only a schema from `defineSchema` keeps the fields and options that another can be made from. */
export function defined(given: object, caller: string): void {
  if (Object(given) === given && '~options' in given && '~fields' in given) return
  const got = Object(given) === given && '~select' in given ? 'one that was built by hand' : kindOf(given)
  throw new TypeError(`${caller}: expected a schema from defineSchema, got ${got}`)
}

export function newKeys(added: readonly string[], keys: readonly string[]): void {
  if (added.includes('~select')) {
    throw new TypeError('extendSchema: expected fields such as { page: integer() }, got a schema')
  }
  for (const key of added) demand(!keys.includes(key), 'extendSchema', 'a key that the schema does not have yet', key)
}

export function pickedKeys(given: readonly PropertyKey[]): void {
  demand(Array.isArray(given), 'pickSchema', 'an array of keys', given)
}

export function prefix(given: string): void {
  demand(typeof given === 'string', 'prefixSchema', 'text to put before each name', given)
}
