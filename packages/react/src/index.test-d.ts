import { toggle, type SearchParams } from '@querent/core'
import { defineSchema, integer, list, oneOf, text } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { useSearchParam, useSearchParams } from './index.ts'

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
