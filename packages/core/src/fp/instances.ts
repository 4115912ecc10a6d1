import { ord, readonlyArray, string } from 'fp-ts'
import type * as eq from 'fp-ts/lib/Eq.js'
import type * as monoid from 'fp-ts/lib/Monoid.js'
import type * as show from 'fp-ts/lib/Show.js'
import { empty, equals, type SearchParams, type Update } from '../params/index.ts'
import { copyPair } from '../params/pair.ts'
import { editAll } from '../params/rewrite.ts'
import { pairsOf } from '../params/search-params.ts'

/**
 * The same pairs in the same order, however they were spelled.
 *
 * @example
 * Eq.equals(parse('q=a+b'), parse('q=a%20b')) // => true
 */
export const Eq: eq.Eq<SearchParams> = { equals }

/**
 * Pair by pair, name before value, in code unit order. A query comes before those that it is the start of.
 *
 * @example
 * Ord.compare(parse('a=1'), parse('a=1&b=2')) // => -1
 */
export const Ord: ord.Ord<SearchParams> = {
  equals,
  compare: (first, second) => readonlyArray.getOrd(ord.tuple(string.Ord, string.Ord)).compare([...first], [...second]),
}

/**
 * The code that makes the value.
 *
 * @example
 * Show.show(parse('q=a b')) // => 'parse("q=a+b")'
 */
export const Show: show.Show<SearchParams> = { show: (params) => `parse("${params.toString()}")` }

/**
 * Concatenation: every pair of the first query, then every pair of the second.
 *
 * @example
 * Monoid.concat(parse('t=a'), parse('t=b&q=x')).toString() // => 't=a&t=b&q=x'
 */
export const Monoid: monoid.Monoid<SearchParams> = {
  empty,
  concat(first, second) {
    if (first.size === 0 && second.size > 0) return second
    return editAll(first, () => undefined, pairsOf(second).map(copyPair))
  },
}

/**
 * One update after another, from left to right.
 *
 * @example
 * parse('page=3').pipe(UpdateMonoid.concat(set('q', 'x'), deleteAll('page'))).toString() // => 'q=x'
 */
export const UpdateMonoid: monoid.Monoid<Update> = {
  empty: (params) => params,
  concat: (first, second) => (params) => second(first(params)),
}
