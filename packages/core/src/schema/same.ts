import { kindOf } from '../errors/kind-of.ts'
import { isDate, isObject, isPlain, own } from './objects.ts'

/**
 * Whether two values have the same content. A class instance may hide its content in private fields, so values that
 * hold any must also be written the same by `definition`.
 */
export function isSame<T>(a: T, b: T, definition?: { write(value: T): unknown }): boolean {
  let hasInstances = false

  function same(x: unknown, y: unknown): boolean {
    if (x === y) return true
    if (!isObject(x) || !isObject(y)) return false
    if (Array.isArray(x) || Array.isArray(y)) {
      return Array.isArray(x) && Array.isArray(y) && x.length === y.length && x.every((item, at) => same(item, y[at]))
    }
    if (isPlain(x) !== isPlain(y)) return false
    if (isPlain(x)) return Object.keys({ ...x, ...y }).every((key) => same(own(x, key), own(y, key)))
    hasInstances = true
    return same(visibleContent(x), visibleContent(y))
  }

  try {
    return same(a, b) && (!hasInstances || same(definition?.write(a), definition?.write(b)))
  } catch {
    // A value that is cyclic, or that the field cannot write, is like no other.
    return false
  }
}

/** The `same` of a field whose values may be anything. */
export function byContent<T>(write: (value: T) => unknown): (value: T | null, other: unknown) => boolean {
  return (value, other) => isSame(value as T, other as T, { write })
}

function visibleContent(instance: object): unknown {
  if (isDate(instance)) return +instance
  return /^(Set|Map)$/.test(kindOf(instance)) && [...(instance as Iterable<unknown>)].sort()
}
