import { kindOf } from './kind-of.ts'
import { shorten } from './messages.ts'

const DEEPEST = 4

/** A value as code would spell it. JSON would hide the difference between a `Date` and its text, or a `Set` and `{}`. */
export function describe(value: unknown): string {
  return shorten(spell(value, DEEPEST))
}

function spell(value: unknown, levels: number): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (levels === 0) return '…'

  const kind = kindOf(value)
  const inside = (part: unknown): string => spell(part, levels - 1)
  if (Array.isArray(value)) return `[${value.map(inside).join(', ')}]`
  if (kind === 'Date') return Number.isNaN(+value) ? 'Invalid Date' : `Date(${(value as Date).toISOString()})`
  if (kind === 'Set' || kind === 'Map') return `${kind}(${inside([...(value as Iterable<unknown>)])})`

  const className = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object'
  const members = Object.entries(value).map(([key, member]) => `${key}: ${inside(member)}`)
  return `${className === 'Object' ? '' : `${className} `}{ ${members.join(', ')} }`
}
