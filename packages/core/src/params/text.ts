import { check } from '../errors/development.ts'
import { kindOf } from '../errors/kind-of.ts'

/** A name as it is stored: as in WHATWG, lone surrogates become U+FFFD. */
export function toName(name: unknown): string {
  return toText(name, 'name')
}

/** A value as it is stored. `name` is the parameter to blame when it has no text form. */
export function toText(value: unknown, name: string): string {
  if (typeof value === 'string') return value.toWellFormed()
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return `${value}`
  check('notText', value, name)
  throw new TypeError(`${name}: expected a string, number, boolean or bigint, got ${kindOf(value)}`)
}

/** `indexOf`, but the end of the text if there is none. */
export function find(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from)
  return index < 0 ? text.length : index
}
