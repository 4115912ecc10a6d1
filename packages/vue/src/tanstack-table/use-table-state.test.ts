import { defineSchema, integer, sorting, text } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import { expect, test, vi } from 'vitest'
import { createApp, shallowRef, watchSyncEffect } from 'vue'
import { searchParamsPlugin } from '../index.ts'
import { useTableState } from './index.ts'

const fields = { tab: text(), width: integer(), sort: sorting(['name']), page: integer({ default: 1 }) }
const shop = defineSchema(fields)

function setUp() {
  const history = memoryHistory('/?page=3&p=5')
  const store = createStore(history)
  const schema = shallowRef(shop)
  const table = createApp({})
    .use(searchParamsPlugin, { store })
    .runWithContext(() =>
      useTableState(schema, { page: 'page', sorting: 'sort', columnFilters: { width: 'width' } }, { history: 'push' }),
    )
  return { history, store, schema, table }
}

test('each part of the state is reactive alone', () => {
  const { store, table } = setUp()
  const seen = vi.fn()
  watchSyncEffect(() => seen(table.state.sorting))
  void store.update(shop.set({ tab: 'b', page: 4 }))
  void store.update(shop.cycleSort('sort', 'name'))
  expect(seen.mock.calls).toEqual([[[]], [[{ id: 'name', desc: false }]]])
})

test('shows text that the URL cannot hold', () => {
  const { table } = setUp()
  const seen = vi.fn()
  watchSyncEffect(() => seen(table.state.columnFilters[0]?.value))
  for (const value of ['-', '-0', '-03']) table.onColumnFiltersChange([{ id: 'width', value }])
  expect(seen.mock.calls).toEqual([[undefined], ['-'], ['-0'], ['-03']])
})

test('writes with its options', async () => {
  const { history, store, table } = setUp()
  table.onPaginationChange({ pageIndex: 0, pageSize: 10 })
  await store.flush()
  expect(history.url).toBe('/?p=5')
  history.back()
  expect(table.state.pagination.pageIndex).toBe(2)
})

test('follows a ref to the schema', () => {
  const { schema, table } = setUp()
  schema.value = defineSchema({ ...fields, page: integer({ name: 'p', default: 1 }) })
  expect(table.state.pagination.pageIndex).toBe(4)
})
