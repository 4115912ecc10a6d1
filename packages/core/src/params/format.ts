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
  const pairs = pairsOf(params)
  let text = ''
  for (let at = 0; at < pairs.length; at++) {
    const pair = pairs[at]!
    const { source, start = 0 } = pair
    if (source === undefined) {
      text += spell(pair, characters)
      continue
    }
    // Pairs that still stand as they were parsed are copied in one piece.
    let end = find(source, '&', start)
    while (pairs[at + 1]?.start === end + 1 && pairs[at + 1]?.source === source) {
      end = find(source, '&', end + 1)
      at++
    }
    text += '&' + source.slice(start, end)
  }
  return text.slice(1).replace(LOST_IN_A_URL, encodeURIComponent)
}

/** The text of a pair that was not parsed, after an `&`. */
function spell(pair: Pair, readable: string | false | undefined): string {
  if (!readable) return printPair(pair)
  return printPair(pair).replace(PUNCTUATION, (escape) =>
    readable.includes(decodeURIComponent(escape)) ? decodeURIComponent(escape) : escape,
  )
}
