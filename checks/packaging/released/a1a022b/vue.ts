import { defineSchema, integer, type Schema } from '@querent/core/schema'
import { createStore, memoryHistory, type WriteOptions } from '@querent/core/store'
import * as Q from '@querent/vue'
import { useTableState, type TableMapping } from '@querent/vue/tanstack-table'
import { stockFeatures, useTable } from '@tanstack/vue-table'
import assert from 'node:assert/strict'
import { createApp, effectScope, nextTick, ref, shallowRef } from 'vue'
import { handBuiltSchema, handBuiltStore } from '../8d29145/parts/hand-built.ts'

type Paging = { readonly page: number }
const field = integer({ name: 'p', default: 1 })

function usePage(schema: Schema<Paging>) {
  const options = ref<WriteOptions>({ history: 'push' })
  const manual: Q.FormOptions = { manual: true }
  const live: Q.UseTypedSearchParams<Paging> = Q.useSearchParams(shallowRef(schema), options)
  const single: Q.SearchParamRef<number> = Q.useSearchParam(ref('p'), () => field, options)
  const settled: Q.UseTypedSettledSearchParams<Paging> = Q.useSettledSearchParams(() => schema)
  const untyped: Q.UseSettledSearchParams = Q.useSettledSearchParams()
  const form: Q.UseSearchForm<Paging> = Q.useSearchForm(schema, () => manual)
  const tableState = useTableState(() => schema, { page: 'page' } satisfies TableMapping<Paging>)
  const onStateChange: () => void = tableState.onStateChange
  const table = useTable({ features: stockFeatures, data: [], columns: [], pageCount: -1, ...tableState })
  const pages = (): number[] => [
    live.state.page,
    single.value,
    settled.state.page,
    Number(untyped.params.value.get('p') ?? 1),
    form.values.page,
    tableState.state.pagination.pageIndex + 1,
  ]
  return { single, form, table, onStateChange, pages }
}

for (const schema of [defineSchema({ page: field }), handBuiltSchema]) {
  for (const store of [createStore(memoryHistory('/?p=2')), handBuiltStore('p=2')]) {
    const scope = effectScope()
    const app = createApp({}).use(Q.searchParamsPlugin, { store })
    const { single, form, table, onStateChange, pages } = app.runWithContext(() => scope.run(() => usePage(schema))!)
    async function isOnPage(page: number): Promise<void> {
      await store.flush()
      await nextTick()
      assert.deepEqual(new Set(pages()), new Set([page]))
    }

    await isOnPage(2)
    form.values.page = 5
    const error: string | undefined = form.errors.page
    assert.deepEqual([form.dirty.value, error, (await form.apply()).status], [true, undefined, 'written'])
    await isOnPage(5)
    table.nextPage()
    onStateChange()
    await isOnPage(6)
    single.value = undefined
    await isOnPage(1)
    scope.stop()
  }
}
