import type { StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf, it } from 'vitest'
import type { FormEntries } from './form-types.ts'
import { defineSchema, formValidator, integer, range, type Condition } from './index.ts'

it('takes a condition whose value has not been typed', () => {
  expectTypeOf({ filter: [{ by: 'total', op: 'gt' }] }).toExtend<FormEntries<{ filter: readonly Condition[] }>>()
})

it("gives a form library a range as two ends, so that it can type each end's error", () => {
  const validator = formValidator(defineSchema({ size: range(integer()) }))
  type Size = NonNullable<StandardSchemaV1.InferInput<typeof validator>['size']>
  expectTypeOf<keyof Size>().toEqualTypeOf<'min' | 'max'>()
  expectTypeOf({ min: '', max: 5 }).toExtend<Size>()
})
