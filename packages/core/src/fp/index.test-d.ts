import { either as E, option as O, readonlyArray as RA, taskEither as TE } from 'fp-ts'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as t from 'io-ts'
import { describe, expectTypeOf, it } from 'vitest'
import { empty, type SearchParams } from '../params/index.ts'
import { defineSchema, integer, type Field, type Issue } from '../schema/index.ts'
import { decode, fromCodec, traverse } from './index.ts'

describe('the fp entry', () => {
  it('keeps the effect of a traversal', () => {
    const validation = E.getApplicativeValidation(RA.getSemigroup<string>())
    expectTypeOf(traverse(O.Applicative)(O.some<string>)(empty)).toEqualTypeOf<O.Option<SearchParams>>()
    expectTypeOf(traverse(validation)(() => E.right(1))(empty)).toEqualTypeOf<
      E.Either<readonly string[], SearchParams>
    >()
    expectTypeOf(traverse(TE.ApplicativePar)(() => TE.left(new Error()))(empty)).toEqualTypeOf<
      TE.TaskEither<Error, SearchParams>
    >()
  })

  it('decodes to the state of the schema', () => {
    expectTypeOf(decode(defineSchema({ page: integer({ default: 1 }) }))('')).toEqualTypeOf<
      E.Either<ReadonlyNonEmptyArray<Issue>, { readonly page: number }>
    >()
  })

  it('takes the type of an io-ts codec that encodes to text', () => {
    const View = t.keyof({ grid: null, list: null })
    expectTypeOf(fromCodec(View)).toEqualTypeOf<Field<'grid' | 'list' | null>>()
    expectTypeOf(fromCodec(View, { default: 'grid' })).toEqualTypeOf<Field<'grid' | 'list'>>()
    // @ts-expect-error
    fromCodec(t.number)
  })
})
