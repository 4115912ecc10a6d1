import type { SearchParams } from '../../params/index.ts'
import { pairsOf } from '../../params/search-params.ts'

/** Pays for reading a guess of this length, or returns `false` if the link has had its share of guesses. */
export type Budget = (characters: number) => boolean

// A value has up to 84 guesses, and real damage is undone by one of the first few. A link that is built to fail them
// all would keep a server busy ten times as long.
const TIMES_THE_LINK = 8
const SPARE_CHARACTERS = 8192

export function budgetFor(params: SearchParams): Budget {
  let left = SPARE_CHARACTERS
  for (const { name, value } of pairsOf(params)) left += TIMES_THE_LINK * (name.length + value.length)
  return (characters) => (left -= characters) >= 0
}
