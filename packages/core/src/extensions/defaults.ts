// Extensions fill in the names that a link lacks. To prevent that, a link spells a name with its default or a blank.
import { empty, type SearchParams } from '../params/index.ts'
import { createPair } from '../params/pair.ts'
import { fromPairs } from '../params/search-params.ts'
import type { Slot } from '../schema/slot.ts'
import { roundTrip } from '../schema/spelling.ts'

export function spellDefault(slot: Slot): SearchParams {
  const spelling = roundTrip(slot, slot.fallback)
  return slot.place.put(empty, typeof spelling === 'string' ? (slot.place.blank ?? ['']) : spelling.pieces)
}

export function spellBlank(name: string): SearchParams {
  return fromPairs([createPair(name, '')])
}
