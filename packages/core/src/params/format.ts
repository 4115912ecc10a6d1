import { check } from '../errors/development.ts'
import { printPair, type Pair } from './pair.ts'
import { pairsOf } from './search-params.ts'
import { find } from './text.ts'
import type { SearchParams } from './types.ts'

export interface FormatOptions {
  /** The characters to leave unescaped in new pairs, such as `',:[]|'`. `true` is `',:/@'`. */
  readonly readable?: boolean | string | undefined
}

// What would not come back from an address: a URL ends its query at `#`, drops tabs and line breaks, and trims its
// end; `parse` drops a leading `?`.
// oxlint-disable-next-line no-control-regex
const LOST_IN_A_URL = /^\?|[#\t\n\r]|[\0- ]$/g

// The escapes of ASCII punctuation other than `#`, `%`, `&`, `+` and `=`.
const PUNCTUATION = /%(?!2[356B]|3D)[2-7]./g

/**
 * Prints a query for an address. A pair that was parsed and never changed keeps its spelling, so signatures and other
 * apps' parameters survive; new pairs are spelled as in `toString()`.
 *
 * @throws TypeError in development, if `readable` has a character that would change the pairs, such as `&`.
 * @example
 * const params = parse('sig=a%20b~c&flag').pipe(set('at', '10:30'))
 * format(params) // => 'sig=a%20b~c&flag&at=10%3A30'
 * format(params, { readable: true }) // => 'sig=a%20b~c&flag&at=10:30'
 */
export function format(params: SearchParams, { readable }: FormatOptions = {}): string {
  if (readable) check('readable', readable)
  const characters = readable === true ? ',:/@' : readable
  let text = ''
  for (const pair of pairsOf(params)) text += spell(pair, characters)
  return text.slice(1).replace(LOST_IN_A_URL, encodeURIComponent)
}

/** The pair's text, after an `&`. */
function spell(pair: Pair, readable: string | false | undefined): string {
  const { source, start = 0 } = pair
  if (source) return '&' + source.slice(start, find(source, '&', start))
  if (!readable) return printPair(pair)
  return printPair(pair).replace(PUNCTUATION, (escape) =>
    readable.includes(decodeURIComponent(escape)) ? decodeURIComponent(escape) : escape,
  )
}
