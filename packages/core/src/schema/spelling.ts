import { check } from '../errors/development.ts'
import { mismatch } from '../errors/messages.ts'
import { isAbsent, isEmptied, isSameValue, tidied, type Definition } from './field.ts'
import type { Place } from './place.ts'
import { isObject } from './objects.ts'

/** A field in a schema, where it has a key and a place. */
export interface Placed {
  readonly key: string
  readonly place: Place<unknown>
  readonly definition: Definition<unknown>
}

/** A value's pieces and the frozen `copy` that they read as. */
export interface Spelling {
  readonly pieces: readonly unknown[]
  readonly copy: unknown
}

/** Writes a value and reads it back. If it does not come back the same, the result is what was expected instead. */
export function roundTrip({ key, place, definition }: Placed, value: unknown, sorted?: boolean): Spelling | string {
  let pieces: readonly unknown[]
  try {
    pieces = place.write(value, sorted)
  } catch {
    return definition.expected
  }
  let expected: string | undefined
  const copy = place.read(pieces, (_, reason) => {
    check('synchronous', reason, key)
    expected ??= reason
  })
  if (expected !== undefined) return expected
  return isSameValue(definition, copy, value) ? { pieces, copy } : definition.expected
}

/** The value of a field that is absent or invalid. */
export function fallbackOf(field: Placed): unknown {
  const given = tidied(field.definition, field.definition.options.default ?? null)
  if (!isObject(given)) return given
  // Reading an object back makes a frozen copy, and leaves the caller's own alone.
  const spelling = roundTrip(field, given)
  return typeof spelling === 'string' ? given : spelling.copy
}

/** How a write spells a value: with no pieces if the query leaves it out. It throws for one that the field refuses. */
export function spell(field: Placed, fallback: unknown, value: unknown): Spelling {
  const { key, definition } = field
  const leftOut = { pieces: [], copy: fallback }
  if (value === undefined || (value === null && !definition.becomesNull)) return leftOut
  const isDefault = isSameValue(definition, fallback, value)
  if (isDefault && !definition.options.keepDefault) return leftOut
  if (!isDefault && definition.becomesNull?.(value)) return spell(field, fallback, null)
  const spelling = roundTrip(field, value)
  if (typeof spelling !== 'string') return spelling
  if (isDefault || isEmptied(value) || isAbsent(definition.options, value)) return leftOut
  const message = mismatch(key, spelling, value)
  check('refusedWrite', field, value, message)
  throw new TypeError(message)
}
