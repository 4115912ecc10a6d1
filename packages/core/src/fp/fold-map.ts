import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { SearchParams } from '../params/index.ts'
import { combineAll } from './combine.ts'

/**
 * Maps each pair into a monoid and concatenates the results in order.
 *
 * @example
 * import { number as N } from 'fp-ts'
 * pipe(parse('a=xy&b=z'), foldMap(N.MonoidSum)((value) => value.length)) // => 3
 */
export function foldMap<M>(M: Monoid<M>): (f: (value: string, name: string) => M) => (params: SearchParams) => M {
  return (f) => (params) =>
    combineAll(
      M,
      Array.from(params, ([name, value]) => f(value, name)),
    )
}
