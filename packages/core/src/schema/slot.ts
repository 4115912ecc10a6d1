import { check } from '../errors/development.ts'
import { mismatch } from '../errors/messages.ts'
import type { SearchParams } from '../params/index.ts'
import { isBlank, isSameValue, tidied, type Definition, type Field } from './field.ts'
import { underOneName } from './one-name.ts'
import type { Neighbour } from './place.ts'
import { fallbackOf, spell, type Placed } from './spelling.ts'
import type { Issue } from './types.ts'

export interface SlotReading {
  readonly pieces: readonly unknown[]
  readonly value: unknown
  readonly issues: readonly Issue[]
}

/** Gives a field's next value from its current one. `undefined` resets the field. */
export type Next = (current: unknown) => unknown

export interface Written {
  readonly params: SearchParams
  /** Whether the field's value changed, not only its spelling. */
  readonly changed: boolean
}

/** Reads and writes one field of a schema, by the rules that hold for every field. */
export interface Slot extends Placed {
  readonly fallback: unknown
  /** `once` says that this version is unlikely to be read again, so that remembering its reading would only cost. */
  read(params: SearchParams, once?: boolean): SlotReading
  write(params: SearchParams, next: Next): Written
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
  const field = { key, place, definition }
  const fallback = fallbackOf(field)
  const absent: SlotReading = { pieces: [], value: fallback, issues: [] }
  // A field is decoded once for each change of its own pieces.
  const readings = new WeakMap<readonly unknown[], SlotReading>()

  function decode(params: SearchParams, pieces: readonly unknown[]): SlotReading {
    const issues: Issue[] = []
    // Finding the name among its aliases is a search of the query, too slow to repeat for each issue.
    let usualName: string | undefined
    const value = place.read(pieces, (text, expected, name = (usualName ??= place.nameIn(params))) => {
      check('synchronous', expected, key)
      // Forms submit their empty inputs, which is no mistake.
      if (!isBlank(text)) issues.push(Object.freeze({ key, name, text, message: mismatch(key, expected, text) }))
    })
    return { pieces, value: value === undefined ? fallback : value, issues }
  }

  function read(params: SearchParams, once?: boolean): SlotReading {
    const pieces = place.get(params, once)
    if (pieces.length === 0) return absent
    const known = readings.get(pieces)
    if (known) return known
    const reading = decode(params, pieces)
    if (!once) readings.set(pieces, reading)
    return reading
  }

  function write(params: SearchParams, next: Next): Written {
    const current = read(params, true)
    const value = next(current.value)
    const { pieces, copy } = spell(field, fallback, definition.clears?.(value) ? null : tidied(definition, value))
    const changed = !isSameValue(definition, current.value, copy)
    const held = !changed && pieces.length > 0 && current.pieces.length > 0 && current.issues.length === 0
    return { params: place.put(params, pieces, held), changed }
  }

  return { key, place, definition, fallback, read, write }
}
