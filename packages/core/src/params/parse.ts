import { decode } from './encoding.ts'
import { createPair, type Pair } from './pair.ts'
import { fromPairs } from './search-params.ts'
import { kindOf } from './text.ts'
import type { SearchParams } from './types.ts'

export interface ParseOptions {
  /** The longest text to accept, in UTF-16 code units. The default, 2,097,152, is Chromium's longest URL. */
  readonly maxLength?: number | undefined
}

/**
 * Parses a query as WHATWG says, dropping one leading `?`. Malformed text never throws.
 *
 * @throws RangeError if the text is longer than `maxLength`.
 * @example
 * parse('?q=trail+shoes&off=100%').get('q') // => 'trail shoes'
 * parse('?q=trail+shoes&off=100%').get('off') // => '100%'
 */
export function parse(text: string, { maxLength = 2_097_152 }: ParseOptions = {}): SearchParams {
  if (typeof text !== 'string') throw new TypeError(`query: expected a string, got ${kindOf(text)}`)
  if (text.length > maxLength) {
    throw new RangeError(`query: expected at most ${maxLength} characters, got ${text.length}`)
  }

  const query = text.toWellFormed()
  const pairs: Pair[] = []
  for (let start = query[0] === '?' ? 1 : 0, end; start < query.length; start = end + 1) {
    end = query.indexOf('&', start)
    if (end < 0) end = query.length
    if (end > start) pairs.push(parsePair(query.slice(start, end)))
  }
  return fromPairs(pairs)
}

function parsePair(spelling: string): Pair {
  const equals = spelling.indexOf('=')
  return equals < 0
    ? createPair(decode(spelling), '', spelling)
    : createPair(decode(spelling.slice(0, equals)), decode(spelling.slice(equals + 1)), spelling)
}
