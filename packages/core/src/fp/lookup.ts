import { option, readonlyNonEmptyArray } from 'fp-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { SearchParams } from '../params/index.ts'

/**
 * The name's first value.
 *
 * @example
 * import { option } from 'fp-ts'
 * pipe(parse('t=a&t=b'), lookup('t')) // => option.some('a')
 * pipe(parse('t=a&t=b'), lookup('q')) // => option.none
 */
export function lookup(name: string): (params: SearchParams) => Option<string> {
  return (params) => option.fromNullable(params.get(name))
}

/**
 * The name's values, if it has any.
 *
 * @example
 * import { option } from 'fp-ts'
 * pipe(parse('t=a&t=b'), lookupAll('t')) // => option.some(['a', 'b'])
 */
export function lookupAll(name: string): (params: SearchParams) => Option<ReadonlyNonEmptyArray<string>> {
  return (params) => readonlyNonEmptyArray.fromReadonlyArray(params.getAll(name))
}
