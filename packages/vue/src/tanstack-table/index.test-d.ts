import { defineSchema, integer, list, sorting, text } from '@querent/core/schema'
import { expectTypeOf, test } from 'vitest'
import { useTableState } from './index.ts'

const shop = defineSchema({ q: text(), brand: list(text()), sort: sorting(['price']), page: integer({ default: 1 }) })

test('the result has the parts that are mapped, and no others', () => {
  const table = useTableState(shop, { sorting: 'sort', page: 'page' })
  expectTypeOf<keyof typeof table>().toEqualTypeOf<
    'state' | 'onStateChange' | 'onSortingChange' | 'onPaginationChange' | 'autoResetPageIndex'
  >()
  expectTypeOf<keyof typeof table.state>().toEqualTypeOf<'sorting' | 'pagination'>()
  expectTypeOf(table.state.pagination.pageIndex).toEqualTypeOf<number>()
  expectTypeOf(useTableState(shop, { pageSize: 20 }).state.pagination.pageSize).toEqualTypeOf<number>()
})

test('each part takes only a key that can hold it', () => {
  expectTypeOf(useTableState(shop, { globalFilter: 'q', columnFilters: { maker: 'brand' } })).toHaveProperty('state')
  // @ts-expect-error -- a list is no sorting
  useTableState(shop, { sorting: 'brand' })
  // @ts-expect-error -- text is no page
  useTableState(shop, { page: 'q' })
  // @ts-expect-error -- no such key
  useTableState(shop, { pageSize: 'size' })
  // @ts-expect-error -- no such key
  useTableState(shop, { globalFilter: 'search' })
  // @ts-expect-error -- no such key
  useTableState(shop, { columnFilters: { brand: 'maker' } })
  // @ts-expect-error -- no such part
  useTableState(shop, { page: 'page', sort: 'sort' })
})
