import { createDecoder } from './encoding.ts'
import { createPair, type Pair } from './pair.ts'
import { fromPairs } from './search-params.ts'
import { find, toText } from './text.ts'
import type { SearchParams } from './types.ts'

export interface ParseOptions {
  /** The longest query to accept, in UTF-16 code units and without its `?`. The default, 2,097,152, is Chromium's longest URL. */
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
  let start = text?.[0] === '?' ? 1 : 0
  const length = text?.length - start
  if (length > maxLength) throw new RangeError(`query: expected at most ${maxLength} characters, got ${length}`)
  const query = toText(text, 'query')
  const decode = createDecoder()
  const pairs: Pair[] = []

  // Where the next `=`, `+` and `%` are. Each is searched for again only once passed, which keeps the work linear.
  let equals = -1
  let plus = find(query, '+', 0)
  let percent = -1
  const read = (from: number, end: number): string => {
    let spaced = ''
    for (; plus < end; plus = find(query, '+', from)) {
      spaced += query.slice(from, plus) + ' '
      from = plus + 1
    }
    spaced += query.slice(from, end)
    return percent < end ? decode(spaced) : spaced
  }

  for (let end; start < query.length; start = end + 1) {
    end = find(query, '&', start)
    if (equals < start) equals = find(query, '=', start)
    if (percent < start) percent = find(query, '%', start)
    if (end > start) pairs.push(createPair(read(start, Math.min(equals, end)), read(equals + 1, end), query, start))
  }
  return fromPairs(pairs)
}
