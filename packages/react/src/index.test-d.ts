import { toggle, type SearchParams } from '@querent/core'
import { defineSchema, boolean, instant, integer, list, oneOf, range, sorting, text } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { useSearchForm, useSearchParam, useSearchParams, useSettledSearchParams } from './index.ts'

it('takes only updates without a schema', () => {
  const [params, update] = useSearchParams({ history: 'push' })
  expectTypeOf(params).toEqualTypeOf<SearchParams>()
  void update([toggle('a', 1)])
  // @ts-expect-error
  void update({ a: 1 })
})

it("infers a schema's state and checks patches", () => {
  const [state, update] = useSearchParams(defineSchema({ view: oneOf(['grid', 'list']), brand: list(text()) }))
  expectTypeOf(state).toEqualTypeOf<{ readonly view: 'grid' | 'list' | null; readonly brand: readonly string[] }>()
  void update({ view: 'grid' })
  // @ts-expect-error
  void update({ veiw: 'grid' })
  // @ts-expect-error
  void update({ view: 'table' })
})

it("infers one parameter's type", () => {
  const [page, setPage] = useSearchParam('page', integer({ default: 1 }))
  expectTypeOf(page).toEqualTypeOf<number>()
  expectTypeOf(useSearchParam('page', integer())[0]).toEqualTypeOf<number | null>()
  void setPage((current) => current + 1)
  // @ts-expect-error
  void setPage('2')
})

const shop = defineSchema({
  size: integer({ default: 10 }),
  stock: boolean({ default: false }),
  brand: list(text()),
  price: range(integer()),
  since: instant(),
  sort: sorting(['name']),
})

it('infers the settled state', () => {
  const [state, { stale }] = useSettledSearchParams(shop)
  expectTypeOf(state).toEqualTypeOf(useSearchParams(shop)[0])
  expectTypeOf(stale).toEqualTypeOf<boolean>()
  expectTypeOf(useSettledSearchParams()[0]).toEqualTypeOf<SearchParams>()
  expectTypeOf(useSettledSearchParams(shop, { defer: false })[0]).toEqualTypeOf(state)
  expectTypeOf(useSettledSearchParams({ defer: false })[0]).toEqualTypeOf<SearchParams>()
})

it("infers a form's values, in which a number may be text and a range is never null", () => {
  expectTypeOf(useSearchForm(shop).values).toEqualTypeOf<{
    size: number | string
    stock: boolean
    brand: string[]
    price: { min: number | string | null; max: number | string | null }
    since: Date | string | null
    sort: { by: 'name'; direction: 'asc' | 'desc' }[]
  }>()
})

it("checks a form's keys, entries and options", () => {
  const { values, errors, endErrors, set, revert } = useSearchForm(shop, { manual: true, history: 'push' })
  set({ size: '33', stock: undefined, price: { ...values.price, min: '' }, since: new Date(), sort: '-name' })
  set(values)
  set(useSearchParams(shop)[0])
  expectTypeOf(endErrors.price?.min).toEqualTypeOf<string | undefined>()
  expectTypeOf<keyof typeof endErrors>().toEqualTypeOf<'price'>()
  expectTypeOf(errors.size).toEqualTypeOf<string | undefined>()
  // @ts-expect-error
  set({ szie: '33' })
  // @ts-expect-error
  set({ size: true })
  // @ts-expect-error
  set({ brand: [1] })
  // @ts-expect-error
  set({ price: { min: 1 } })
  // @ts-expect-error
  revert('szie')
  // @ts-expect-error
  void errors.szie
  // @ts-expect-error
  useSearchForm(shop, { manaul: true })
})
