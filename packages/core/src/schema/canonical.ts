import { empty, type SearchParams } from '../params/index.ts'
import { isSameValue } from './field.ts'
import type { Slot } from './slot.ts'
import { roundTrip } from './spelling.ts'

/** The standard spelling of what `params` holds for these fields, in their order and without defaults. */
export function canonicalOf(slots: readonly Slot[], params: SearchParams): SearchParams {
  return slots.reduce((link, slot) => slot.place.put(link, standardPieces(slot, params)), empty)
}

function standardPieces(slot: Slot, params: SearchParams): readonly unknown[] {
  const { pieces, value } = slot.read(params)
  if (isSameValue(slot.definition, slot.fallback, value)) return []
  const spelling = roundTrip(slot, value, true)
  // A validator that transforms may give a value with no spelling but the one it came in.
  return typeof spelling === 'string' ? pieces : spelling.pieces
}
