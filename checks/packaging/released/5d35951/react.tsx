import { keep } from '@querent/core/extensions'
import { defineSchema, integer, range, type Schema } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import * as Q from '@querent/react'
import { createSearchCache, type SearchCache } from '@querent/react/server'
import { searchParamsFeature, useTableState } from '@querent/react/tanstack-table'
import { stockFeatures, tableFeatures, useTable } from '@tanstack/react-table'
import assert from 'node:assert/strict'
import type { ReactElement } from 'react'
import { handBuiltSchema } from '../8d29145/parts/hand-built.ts'
import { textAroundClick } from '../8d29145/parts/render.ts'

type Paging = { readonly page: number }
const paging = defineSchema({ page: integer({ name: 'p', default: 1 }) })

function textsAt(url: string, page: ReactElement): Promise<(string | null)[]> {
  const store = createStore(memoryHistory(url), { extensions: [keep('lang')] })
  return textAroundClick(<Q.SearchParamsProvider store={store}>{page}</Q.SearchParamsProvider>, store.flush)
}

function Links({ schema }: { schema: Schema<Paging> }): ReactElement {
  const [{ page }, update] = Q.useSearchParams(schema)
  const href: Q.Href<Paging> = Q.useSearchHref(schema)
  const untyped: Q.Href = Q.useSearchHref()
  const links = [href({ page: page + 1 }), href({ page: 5 }, '/other'), untyped([], 'https://other.test/')]
  return <button onClick={() => update({ page: 3 })}>{links.join(' ')}</button>
}
for (const schema of [paging, handBuiltSchema]) {
  assert.deepEqual(await textsAt('/shop?lang=fr&p=2', <Links schema={schema} />), [
    '/shop?lang=fr&p=3 /other?p=5&lang=fr https://other.test/',
    '/shop?lang=fr&p=4 /other?p=5&lang=fr https://other.test/',
  ])
}

const features = tableFeatures({ ...stockFeatures, searchParamsFeature })
const rows = { data: [{ name: 'a' }], columns: [{ accessorKey: 'name' }], manualPagination: true, pageCount: -1 }
function Table(): ReactElement {
  const table = useTable({ features, ...rows, ...useTableState(paging, { page: 'page' }) })
  return <button onClick={() => table.resetPageIndex()}>{table.state.pagination.pageIndex + 1}</button>
}
assert.deepEqual(await textsAt('/?p=4', <Table />), ['4', '1'])

const prices = defineSchema({ price: range(integer()) })
function Price(): ReactElement {
  const { set, endErrors } = Q.useSearchForm(prices)
  const ends: (string | undefined)[] = [endErrors.price?.min, endErrors.price?.max]
  return <button onClick={() => set({ price: { min: 'x', max: '5' } })}>{ends.map((end) => typeof end).join()}</button>
}
assert.deepEqual(await textsAt('/', <Price />), ['undefined,undefined', 'string,undefined'])

const cache: SearchCache<Paging> = createSearchCache(paging)
assert.equal((await cache.load(Promise.resolve({ p: '2' }))).page, 2)
