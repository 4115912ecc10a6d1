import type { SearchParams } from '@querent/core'
import { defineSchema, integer, list, text } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { ref } from 'vue'
import { useSearchParam, useSearchParams } from './index.ts'

it('has a read-only ref and takes only updates without a schema', () => {
  const { params, update } = useSearchParams()
  expectTypeOf(ref(params.value).value).toExtend<SearchParams>()
  // @ts-expect-error
  params.value = params.value.pipe()
  // @ts-expect-error
  void update({ a: 1 })
})

it('infers a state whose fields can be assigned, and checks patches', () => {
  const { state, update } = useSearchParams(defineSchema({ page: integer({ default: 1 }), brand: list(text()) }))
  expectTypeOf(state).toEqualTypeOf<{ page: number; brand: readonly string[] }>()
  // @ts-expect-error
  void update({ pgae: 2 })
})

it("infers one parameter's type", () => {
  const page = useSearchParam('page', integer({ default: 1 }))
  expectTypeOf(page.value).toEqualTypeOf<number>()
  page.value = null
  // @ts-expect-error
  page.value = '2'
})
