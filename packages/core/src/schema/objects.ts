import { kindOf } from '../errors/kind-of.ts'

export function isObject(value: unknown): value is object {
  return Object(value) === value
}

/** Whether the object is a literal or has no prototype, whichever realm made it. */
export function isPlain(value: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
}

/** Whether the value is a `Date`, whichever realm made it. */
export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date'
}

/** A member of the object itself, so that `constructor` and `__proto__` are keys like any other. */
export function own(record: object, key: string): unknown {
  return Object.hasOwn(record, key) ? (record as Record<string, unknown>)[key] : undefined
}
