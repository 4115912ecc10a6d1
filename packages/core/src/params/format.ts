import { printPair, type Pair } from './pair.ts'
import { pairsOf } from './search-params.ts'
import { find } from './text.ts'
import type { SearchParams } from './types.ts'

export interface FormatOptions {
  /** Leaves `,`, `:`, `/` and `@` unescaped in new pairs. */
  readonly readable?: boolean | undefined
}

// What would not come back from an address: a URL ends its query at `#`, drops tabs and line breaks, and trims its
// end; `parse` drops a leading `?`.
// oxlint-disable-next-line no-control-regex
const LOST_IN_A_URL = /^\?|[#\t\n\r]|[\0- ]$/g

/**
 * Prints a query for an address. A pair that was parsed and never changed keeps its spelling, so signatures and other
 * apps' parameters survive; new pairs are spelled as in `toString()`.
 *
 * @example
 * const params = parse('sig=a%20b~c&flag').pipe(set('at', '10:30'))
 * format(params) // => 'sig=a%20b~c&flag&at=10%3A30'
 * format(params, { readable: true }) // => 'sig=a%20b~c&flag&at=10:30'
 */
export function format(params: SearchParams, { readable }: FormatOptions = {}): string {
  return pairsOf(params)
    .map((pair) => spell(pair, readable))
    .join('&')
    .replace(LOST_IN_A_URL, encodeURIComponent)
}

function spell(pair: Pair, readable: boolean | undefined): string {
  const { source, start = 0 } = pair
  if (source) return source.slice(start, find(source, '&', start))
  const text = printPair(pair).slice(1)
  return readable ? text.replace(/%(2C|3A|2F|40)/g, decodeURIComponent) : text
}
