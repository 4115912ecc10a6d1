import { applicative, option, readonlyArray, type hkt } from 'fp-ts'
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/lib/Applicative.js'
import type { SearchParams, Value } from '../params/index.ts'
import { filterMap } from './filter-map.ts'
import { foldMap } from './fold-map.ts'

type Visit<Effect> = (value: string, name: string) => Effect
type Run<Effect> = (params: SearchParams) => Effect

/**
 * Gives each pair a new value within an effect, such as `Option`, `Either` or `Task`. Effects combine in order.
 *
 * @example
 * import { option } from 'fp-ts'
 * const double = traverse(option.Applicative)((value) => (/^\d+$/.test(value) ? option.some(+value * 2) : option.none))
 * pipe(parse('a=1&b=2'), double, option.map(String)) // => option.some('a=2&b=4')
 * pipe(parse('a=1&b=x'), double) // => option.none
 */
export function traverse<F extends hkt.URIS4>(
  F: Applicative4<F>,
): <S, R, E>(f: Visit<hkt.Kind4<F, S, R, E, Value>>) => Run<hkt.Kind4<F, S, R, E, SearchParams>>
export function traverse<F extends hkt.URIS3>(
  F: Applicative3<F>,
): <R, E>(f: Visit<hkt.Kind3<F, R, E, Value>>) => Run<hkt.Kind3<F, R, E, SearchParams>>
export function traverse<F extends hkt.URIS3, E>(
  F: Applicative3C<F, E>,
): <R>(f: Visit<hkt.Kind3<F, R, E, Value>>) => Run<hkt.Kind3<F, R, E, SearchParams>>
export function traverse<F extends hkt.URIS2>(
  F: Applicative2<F>,
): <E>(f: Visit<hkt.Kind2<F, E, Value>>) => Run<hkt.Kind2<F, E, SearchParams>>
export function traverse<F extends hkt.URIS2, E>(
  F: Applicative2C<F, E>,
): (f: Visit<hkt.Kind2<F, E, Value>>) => Run<hkt.Kind2<F, E, SearchParams>>
export function traverse<F extends hkt.URIS>(
  F: Applicative1<F>,
): (f: Visit<hkt.Kind<F, Value>>) => Run<hkt.Kind<F, SearchParams>>
export function traverse<F>(F: Applicative<F>): (f: Visit<hkt.HKT<F, Value>>) => Run<hkt.HKT<F, SearchParams>>
export function traverse<F>(F: Applicative<F>): (f: Visit<hkt.HKT<F, Value>>) => Run<hkt.HKT<F, SearchParams>> {
  const collect = foldMap(applicative.getApplicativeMonoid(F)(readonlyArray.getMonoid<Value>()))
  return (f) => (params) => {
    const effect = collect((value, name) => F.map(f(value, name), (next) => [next]))(params)
    return F.map(effect, (values) => {
      let index = 0
      return params.pipe(filterMap(() => option.some(values[index++] as Value)))
    })
  }
}
