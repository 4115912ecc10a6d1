import type { SearchParams } from '@querent/core'
import { defineSchema, integer, list, oneOf, range, text } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { reactive, ref, type Ref } from 'vue'
import { useSearchForm, useSearchParam, useSearchParams, useSettledSearchParams } from './index.ts'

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
  page.value = undefined
  expectTypeOf(page).toExtend<Ref<number>>()
  expectTypeOf(reactive({ page }).page).toEqualTypeOf<number>()
  // @ts-expect-error
  page.value = '2'
})

const shop = defineSchema({ view: oneOf(['grid', 'list']), brand: list(text()), price: range(integer()) })

it('infers through refs and getters', () => {
  const { state } = useSearchParams(shop)
  expectTypeOf(useSearchParams(ref(shop)).state).toEqualTypeOf(state)
  expectTypeOf(useSearchParams(() => shop, ref({ debounce: 1 })).state).toEqualTypeOf(state)
  expectTypeOf(useSearchParam(ref('n'), ref(integer())).value).toEqualTypeOf<number | null>()
  expectTypeOf(
    useSearchParam(
      () => 'n',
      () => integer({ default: 1 }),
    ).value,
  ).toEqualTypeOf<number>()
})

it('infers a settled state that cannot be assigned', () => {
  const { state, stale } = useSettledSearchParams(() => shop)
  expectTypeOf(state.view).toEqualTypeOf<'grid' | 'list' | null>()
  expectTypeOf(stale.value).toEqualTypeOf<boolean>()
  // @ts-expect-error
  state.view = 'grid'
  // @ts-expect-error
  void useSettledSearchParams().state
})

it("infers a form's values, which are mutable and have no range that is null", () => {
  const { values, errors, revert } = useSearchForm(shop, { manual: true })
  expectTypeOf(values).toEqualTypeOf<{
    view: 'grid' | 'list' | null
    brand: string[]
    price: { min: number | null; max: number | null }
  }>()
  // @ts-expect-error
  values.view = 'table'
  // @ts-expect-error
  revert('veiw')
  // @ts-expect-error
  errors.view = 'wrong'
})
