import { keep } from '@querent/core/extensions'
import { defineSchema, integer, range } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import * as Q from '@querent/vue'
import { searchParamsFeature, useTableState } from '@querent/vue/tanstack-table'
import { stockFeatures, tableFeatures, useTable } from '@tanstack/vue-table'
import assert from 'node:assert/strict'
import { createApp, effectScope, nextTick } from 'vue'

const shop = defineSchema({ page: integer({ default: 1 }), price: range(integer()) })
const features = tableFeatures({ ...stockFeatures, searchParamsFeature })

function usePage() {
  const href: Q.Href<{ readonly page: number }> = Q.useSearchHref(() => shop)
  const form = Q.useSearchForm(shop)
  const table = useTable({ features, data: [], columns: [], pageCount: -1, ...useTableState(shop, { page: 'page' }) })
  return { href, form, table }
}

const store = createStore(memoryHistory('/shop?lang=fr&page=4'), { extensions: [keep('lang')] })
const scope = effectScope()
const app = createApp({}).use(Q.searchParamsPlugin, { store })
const { href, form, table } = app.runWithContext(() => scope.run(usePage)!)

assert.deepEqual([href({ page: 2 }), href([], '/other')], ['/shop?lang=fr&page=2', '/other?lang=fr'])

table.resetPageIndex()
await store.flush()
await nextTick()
assert.equal(href([]), '/shop?lang=fr')

Object.assign(form.values.price, { min: 'x' })
await nextTick()
const ends: (string | undefined)[] = [form.endErrors.price?.min, form.endErrors.price?.max]
assert.deepEqual(
  ends.map((end) => typeof end),
  ['string', 'undefined'],
)
scope.stop()
