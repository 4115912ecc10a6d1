import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Update } from '../params/index.ts'
import { copyPair, type Pair } from '../params/pair.ts'
import { fromPairs, pairsOf, recorderOf } from '../params/search-params.ts'

/**
 * Sorts the pairs. Pairs that `ord` holds equal keep their order.
 *
 * @example
 * import { ord, string } from 'fp-ts'
 * pipe(parse('t=b&q=x&t=a'), sortBy(ord.tuple(string.Ord, string.Ord))).toString() // => 'q=x&t=a&t=b'
 */
export function sortBy(ord: Ord<readonly [name: string, value: string]>): Update {
  return (params) => {
    const pairs = pairsOf(params)
    const sorted = pairs.toSorted((a, b) => ord.compare([a.name, a.value], [b.name, b.value]))
    if (sorted.every((pair, index) => pair === pairs[index])) return params
    // A name's first pair remembers the name's values, so a name whose pairs changed places needs fresh ones.
    const reordered = reorderedNames(pairs, sorted)
    return fromPairs(
      sorted.map((pair) => (reordered.has(pair.name) ? copyPair(pair) : pair)),
      recorderOf(params),
    )
  }
}

function reorderedNames(before: readonly Pair[], after: readonly Pair[]): Set<string> {
  const places = new Map(before.map((pair, index) => [pair, index]))
  const lastPlaces = new Map<string, number>()
  const names = new Set<string>()
  for (const pair of after) {
    const place = places.get(pair) ?? 0
    if (place < (lastPlaces.get(pair.name) ?? 0)) names.add(pair.name)
    lastPlaces.set(pair.name, place)
  }
  return names
}
