import { keep, remember } from '@querent/core/extensions'
import { defineSchema, integer, sorting, text, type SchemaWith, type Sort } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { useSearchForm, useSearchHref, useSearchParams, useSettledSearchParams } from './index.ts'
import { createSearchCache } from './server/index.ts'
import { useTableState } from './tanstack-table/index.ts'

interface Grid {
  page: number
  sort: readonly Sort[]
}

const schema: SchemaWith<Grid> = defineSchema({ q: text(), sort: sorting(['id']), page: integer({ default: 1 }) })

it('reads and updates the part of a SchemaWith, in every hook', () => {
  const [state, update] = useSearchParams(schema)
  expectTypeOf(state).toEqualTypeOf<Grid>()
  expectTypeOf(useSettledSearchParams(schema, { defer: false })[0]).toEqualTypeOf<Grid>()
  expectTypeOf(createSearchCache(schema).get()).toEqualTypeOf<Grid>()
  void update({ page: 2, sort: [{ by: String(1), direction: 'asc' }] })
  void update(schema.set(({ page }) => ({ page: page + 1 })))
  useSearchForm(schema).set({ page: '2', sort: [{ by: String(1), direction: 'asc' }] })
  useSearchHref(schema)({ page: 2 })
  useTableState(schema, { page: 'page', sorting: 'sort' })
})

it('is taken by the extensions', () => {
  expectTypeOf(keep(schema, { keys: ['page'] })).toEqualTypeOf(remember(schema, { keys: ['page'] }))
})

it('refuses a key outside the part', () => {
  expectTypeOf(useSearchForm(schema).values).not.toHaveProperty('q')
  // @ts-expect-error
  void useSearchParams(schema)[1]({ q: 'a' })
  // @ts-expect-error
  useSearchForm(schema).set({ q: 'a' })
  // @ts-expect-error
  useSearchHref(schema)({ q: 'a' })
  // @ts-expect-error
  useTableState(schema, { globalFilter: 'q' })
})
