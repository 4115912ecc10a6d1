import { check } from '../errors/development.ts'
import { mismatch } from '../errors/messages.ts'
import { equals, type SearchParams } from '../params/index.ts'
import { isBlank, isEmptied, isSameValue, tidied, type Definition, type Field } from './field.ts'
import { underOneName } from './one-name.ts'
import type { Neighbour } from './place.ts'
import { isObject } from './same.ts'
import type { Issue } from './types.ts'

export interface SlotReading {
  readonly pieces: readonly unknown[]
  readonly value: unknown
  readonly issues: readonly Issue[]
}

/** A field in a schema, where it has a key and a place. It keeps the rules that hold for every field. */
export interface Slot extends Neighbour {
  readonly definition: Definition<unknown>
  /** `once` says that nobody else has this query, so that remembering its reading would only cost time. */
  read(params: SearchParams, once?: boolean): SlotReading
  /** `undefined` resets the field. `onChange` is called if its value changes, not only its spelling. */
  write(params: SearchParams, value: unknown, onChange: () => void): SearchParams
  /** The standard spelling of what `params` holds for this field; nothing for the default. */
  canonical(params: SearchParams): readonly unknown[]
}

/** A value's pieces and the `copy` that they read as, or else what was `expected`. */
interface Spelling {
  readonly pieces?: readonly unknown[]
  readonly copy?: unknown
  readonly expected?: string | undefined
}

export function createSlots(fields: Readonly<Record<string, Field<unknown>>>): readonly Slot[] {
  const slots: Slot[] = []
  for (const [key, field] of Object.entries(fields)) {
    check('field', field, key)
    slots.push(createSlot(key, field['~field'], slots))
  }
  return slots
}

function createSlot(key: string, definition: Definition<unknown>, neighbours: readonly Neighbour[]): Slot {
  const place = definition.place?.(key, neighbours) ?? underOneName(key, definition)
  const given = tidied(definition, definition.options.default ?? null)
  // Reading an object back makes a frozen copy, and leaves the caller's own alone.
  const fallback = (isObject(given) && roundTrip(given).copy) || given
  // A field is decoded once for each change of its own pieces.
  const readings = new WeakMap<readonly unknown[], SlotReading>()

  function roundTrip(value: unknown, sorted?: boolean): Spelling {
    let pieces: readonly unknown[]
    let expected: string | undefined
    try {
      pieces = place.write(value, sorted)
    } catch {
      return {}
    }
    const copy = place.read(pieces, (_, reason) => {
      check('synchronous', reason, key)
      expected ??= reason
    })
    return !expected && isSameValue(definition, copy, value) ? { pieces, copy } : { expected }
  }

  function read(params: SearchParams, once?: boolean): SlotReading {
    const pieces = place.get(params, once)
    let reading = once ? undefined : readings.get(pieces)
    if (!reading) {
      const issues: Issue[] = []
      const value =
        pieces.length > 0
          ? place.read(pieces, (text, expected, name = place.nameIn(params)) => {
              check('synchronous', expected, key)
              // Forms submit their empty inputs, which is no mistake.
              if (!isBlank(text))
                issues.push(Object.freeze({ key, name, text, message: mismatch(key, expected, text) }))
            })
          : undefined
      reading = { pieces, value: value === undefined ? fallback : value, issues }
      if (!once) readings.set(pieces, reading)
    }
    return reading
  }

  /** Has no pieces for a value that the query leaves out. */
  function spell(value: unknown): Spelling {
    if (value === undefined || (value === null && !definition.becomesNull)) return {}
    const isDefault = isSameValue(definition, fallback, value)
    if (!isDefault && definition.becomesNull?.(value)) return spell(null)
    const spelling = isDefault && !definition.options.keepDefault ? {} : roundTrip(value)
    if (spelling.pieces || isDefault || isEmptied(value)) return spelling
    throw new TypeError(mismatch(key, spelling.expected ?? definition.expected, value))
  }

  return {
    key,
    place,
    definition,
    read,
    write(params, input, onChange) {
      const { pieces = [], copy = fallback } = spell(tidied(definition, input))
      const current = read(params, true)
      if (!isSameValue(definition, current.value, copy)) {
        onChange()
        return place.put(params, pieces)
      }
      const next = place.put(params, pieces, pieces.length > 0 && current.pieces.length > 0 && !current.issues[0])
      return equals(next, params) ? params : next
    },
    canonical(params) {
      const { pieces, value } = read(params)
      // A validator that transforms may give a value with no spelling but the one it came in.
      return isSameValue(definition, fallback, value) ? [] : (roundTrip(value, true).pieces ?? pieces)
    },
  }
}
