import { either, readonlyArray } from 'fp-ts'
import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Issue, SchemaWith, SchemaInput } from '../schema/index.ts'
import { toParams } from '../schema/input.ts'

/**
 * The state if the whole input is valid, and otherwise every issue.
 *
 * @example
 * import { either } from 'fp-ts'
 * const shop = defineSchema({ page: integer({ default: 1 }) })
 * pipe('page=2', decode(shop)) // => either.right({ page: 2 })
 * pipe('page=two', decode(shop), either.mapLeft(([issue]) => issue.text)) // => either.left('two')
 */
export function decode<State>(
  schema: SchemaWith<State>,
): (input: SchemaInput) => Either<ReadonlyNonEmptyArray<Issue>, State> {
  return (input) => {
    const { state, issues } = schema['~select'](toParams(input))
    return readonlyArray.isNonEmpty(issues) ? either.left(issues) : either.right(state)
  }
}
