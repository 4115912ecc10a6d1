import { activeFilters, defineSchema, extendSchema, keysOf, pickSchema, prefixSchema } from '@querent/core/schema'
import { integer, list, range, record, sorting, text } from '@querent/core/schema'
import { flushPromises } from '@vue/test-utils'
import { expect, it } from 'vitest'
import { computed, ref } from 'vue'
import { useSearchForm, useSearchHref, useSearchParams, useSettledSearchParams } from './index.ts'
import { useTableState } from './tanstack-table/index.ts'
import { setUp } from './testing/set-up.ts'

const filters = defineSchema({
  total: range(integer(), { names: ['from', 'to'] }),
  facets: record(list(text()), { name: 'f.*' }),
})
const orders = extendSchema(
  filters,
  { sort: sorting(['id']), page: integer({ default: 1 }) },
  { resets: { page: [...keysOf(filters), 'sort'] } },
)
const archived = prefixSchema(orders, 'old.')
const panel = pickSchema(archived, keysOf(filters))

it("binds a pick's form, and follows its state with chips", async () => {
  const { history, store, use } = setUp('/?page=2&old.page=3')
  const { values } = use(() => useSearchForm(panel)).result
  const { state, update } = use(() => useSearchParams(panel)).result
  const chips = computed(() => activeFilters(panel, state))
  expect(chips.value).toEqual([])

  values.total.min = '5'
  values.facets.color.push('red')
  await store.flush()
  expect(history.url).toBe('/?page=2&old.from=5&old.f.color=red')
  expect(chips.value).toMatchObject([{ key: 'total' }, { key: 'facets', member: 'color', value: 'red' }])
  await update(chips.value[0].remove)
  expect(values.total).toEqual({ min: null, max: null })
  expect(chips.value).toHaveLength(1)
})

it('follows a prefix that changes, of a schema in a ref', async () => {
  const { history, use } = setUp('/?a.page=2&b.page=3')
  const [base, prefix] = [ref(orders), ref('a.')]
  const schema = () => prefixSchema(base.value, prefix.value)
  const { table, settled, href } = use(() => ({
    table: useTableState(schema, { page: 'page' }),
    settled: useSettledSearchParams(schema).state,
    href: useSearchHref(schema),
  })).result
  prefix.value = 'b.'
  await flushPromises()
  expect([table.state.pagination.pageIndex, settled.page]).toEqual([2, 3])
  expect(href({ total: { min: 1, max: null } })).toBe('/?a.page=2&b.from=1')

  table.onPaginationChange({ pageIndex: 4, pageSize: 10 })
  await flushPromises()
  expect(history.url).toBe('/?a.page=2&b.page=5')
})
