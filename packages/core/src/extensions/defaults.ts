// A link says "nothing here" by spelling a name with its default, or else with a blank.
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
