import type { Chunk } from './chunk.ts'
import { printPair, type Pair } from './pair.ts'
import { chunksOf } from './search-params.ts'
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

/**
 * Prints a query for an address. A pair that was parsed and never changed keeps its spelling, so signatures and other
 * apps' parameters survive; new pairs are spelled as in `toString()`.
 *
 * @throws TypeError if `readable` has a character that would change the pairs, such as `&`.
 * @example
 * const params = parse('sig=a%20b~c&flag').pipe(set('at', '10:30'))
 * format(params) // => 'sig=a%20b~c&flag&at=10%3A30'
 * format(params, { readable: true }) // => 'sig=a%20b~c&flag&at=10:30'
 */
export function format(params: SearchParams, { readable }: FormatOptions = {}): string {
  const respell = readable && unescaping(readable)
  return chunksOf(params)
    .map((chunk) => (respell ? spell(chunk, respell) : spellingOf(chunk)))
    .join('&')
    .replace(LOST_IN_A_URL, encodeURIComponent)
}

/** A bound on the length of `format`, but for what `LOST_IN_A_URL` adds. It reads only the chunks that are new. */
export function lengthAtMost(params: SearchParams): number {
  return chunksOf(params).reduce((length, chunk) => length + spellingOf(chunk).length + 1, -1)
}

function spellingOf(chunk: Chunk): string {
  return (chunk.spelling ??= spell(chunk, (text) => text))
}

function spell({ pairs }: Chunk, respell: (text: string) => string): string {
  const spellPair = (pair: Pair, { source, start = 0 } = pair): string =>
    source ? '&' + source.slice(start, find(source, '&', start)) : respell(printPair(pair))
  return pairs.reduce((text, pair) => text + spellPair(pair), '').slice(1)
}

/** Makes the function that takes the escapes of these characters out of a printed pair. */
function unescaping(readable: true | string): (text: string) => string {
  const characters = readable === true ? ',:/@' : readable
  if (/[^!-~]|[&=+%#]/.test(characters)) {
    throw new TypeError(`readable: expected ASCII punctuation other than &=+%#, got ${JSON.stringify(characters)}`)
  }
  return (text) =>
    text.replace(/%[2-7]./g, (escape) => {
      const character = decodeURIComponent(escape)
      return characters.includes(character) ? character : escape
    })
}
