import { defineSchema, integer, range, type Schema } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import * as Q from '@querent/react'
import { useTableState, type TableMapping } from '@querent/react/tanstack-table'
import { stockFeatures, useTable } from '@tanstack/react-table'
import assert from 'node:assert/strict'
import type { ReactElement } from 'react'
import { handBuiltSchema, handBuiltStore } from '../8d29145/parts/hand-built.ts'
import { textAroundClick } from '../8d29145/parts/render.ts'

type Paging = { readonly page: number }
type Props = { schema: Schema<Paging> }

function Form({ schema }: Props): ReactElement {
  const options: Q.FormOptions = { manual: true, history: 'push' }
  const form: Q.UseSearchForm<Paging> = Q.useSearchForm(schema, options)
  const [state, { stale }]: [Paging, Q.SettledStatus] = Q.useSettledSearchParams(schema)
  const [params] = Q.useSettledSearchParams()
  const error: string | undefined = form.errors.page
  function submit() {
    form.set({ page: 9 })
    form.revert('page')
    form.set({ page: state.page + 1 })
    void form.apply({ scroll: false })
  }
  const agree = !stale && !form.dirty && params.get('p') === String(form.values.page)
  return <button onClick={submit}>{error ?? (agree && state.page)}</button>
}

const mapping = { page: 'page', pageSize: 5 } satisfies TableMapping<Paging>
const rows = { data: [{ name: 'a' }], columns: [{ accessorKey: 'name' }], manualPagination: true, pageCount: -1 }

function Table({ schema }: Props): ReactElement {
  const table = useTable({ features: stockFeatures, ...rows, ...useTableState(schema, mapping, { history: 'push' }) })
  return <button onClick={() => table.nextPage()}>{table.state.pagination.pageIndex + 1}</button>
}

const paging = defineSchema({ page: integer({ name: 'p', default: 1 }) }, { writes: { page: { debounce: 1 } } })
for (const Page of [Form, Table]) {
  for (const schema of [paging, handBuiltSchema]) {
    for (const store of [createStore(memoryHistory('/?p=2')), handBuiltStore('p=2')]) {
      const page = (
        <Q.SearchParamsProvider store={store}>
          <Page schema={schema} />
        </Q.SearchParamsProvider>
      )
      assert.deepEqual(await textAroundClick(page, store.flush), ['2', '3'])
      assert.equal(String(store.get()), 'p=3')
    }
  }
}

const prices = defineSchema({ price: range(integer()) })
function Price(): ReactElement {
  const { set, errors } = Q.useSearchForm(prices)
  const error: string | undefined = errors.price
  return <button onClick={() => set({ price: { min: 'x', max: '' } })}>{typeof error}</button>
}
assert.deepEqual(await textAroundClick(<Price />, async () => {}), ['undefined', 'string'])
