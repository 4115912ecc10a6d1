import { defineSchema, integer, sorting, text, type SchemaWith, type Sort } from '@querent/core/schema'
import { expectTypeOf, it } from 'vitest'
import { ref } from 'vue'
import { useSearchForm, useSearchHref, useSearchParams, useSettledSearchParams } from './index.ts'
import { useTableState } from './tanstack-table/index.ts'

interface Grid {
  page: number
  sort: readonly Sort[]
}

const schema: SchemaWith<Grid> = defineSchema({ q: text(), sort: sorting(['id']), page: integer({ default: 1 }) })

it('reads and updates the part of a SchemaWith, in every composable', () => {
  const { state, update } = useSearchParams(schema)
  expectTypeOf(state).toEqualTypeOf<Grid>()
  expectTypeOf(useSearchParams(ref(schema)).state).toEqualTypeOf<Grid>()
  expectTypeOf(useSettledSearchParams(() => schema).state.page).toEqualTypeOf<number>()
  state.page = 2
  void update({ page: 2, sort: [{ by: String(1), direction: 'asc' }] })
  useSearchForm(schema).values.sort.push({ by: String(1), direction: 'asc' })
  useSearchHref(schema)({ page: 2 })
  useTableState(schema, { page: 'page', sorting: 'sort' })
})

it('refuses a key outside the part', () => {
  expectTypeOf(useSearchForm(schema).values).not.toHaveProperty('q')
  // @ts-expect-error
  void useSearchParams(schema).update({ q: 'a' })
  // @ts-expect-error
  useSearchHref(schema)({ q: 'a' })
  // @ts-expect-error
  useTableState(schema, { globalFilter: 'q' })
})
