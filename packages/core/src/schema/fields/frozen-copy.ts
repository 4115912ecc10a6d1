import { isObject, isPlain } from '../objects.ts'

/** A value that the app's own code made, frozen all the way down. It is a copy, because the app may still use its parts. */
export function frozenCopy(value: unknown): unknown {
  // -0 is written as 0, so it is read as 0.
  if (value === 0) return 0
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy))
  if (!isObject(value) || !isPlain(value)) return value
  const members = Object.fromEntries(Object.entries(value).map(([key, child]) => [key, frozenCopy(child)]))
  // A record has no prototype.
  return Object.freeze(Object.setPrototypeOf(members, Object.getPrototypeOf(value) && Object.prototype))
}
