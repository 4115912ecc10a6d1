import { set, type SearchParams } from '@querent/core'
import { defineSchema, integer, type Issue, type Schema } from '@querent/core/schema'
import { createStore, memoryHistory, type Store } from '@querent/core/store'
import * as Q from '@querent/vue'
import querent, { type ModuleOptions } from '@querent/vue/nuxt'
import * as R from '@querent/vue/vue-router'
import assert from 'node:assert/strict'
import { createApp, nextTick, type App, type ComputedRef, type WritableComputedRef } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { handBuiltSchema, handBuiltStore } from './parts/hand-built.ts'

type Paging = { readonly page: number }
const field = integer({ name: 'p', default: 1 })
const paging: Schema<Paging> = defineSchema({ page: field })

async function turnsThePage(schema: Schema<Paging>, install: (app: App) => App, query: () => unknown): Promise<void> {
  let turn = async (): Promise<unknown> => assert.fail('The page was not set up')
  const app = createApp({
    setup() {
      const typed: Q.UseTypedSearchParams<Paging> = Q.useSearchParams(schema, { history: 'push' })
      const untyped: Q.UseSearchParams = Q.useSearchParams({ scroll: false })
      const single: WritableComputedRef<number, number | null> = Q.useSearchParam('p', field, { shallow: true })
      const params: ComputedRef<SearchParams> = untyped.params
      const issues: ComputedRef<readonly Issue[]> = typed.issues
      const flags: ComputedRef<boolean>[] = [typed.ready, typed.pending]
      const update: Q.UpdateParams<Paging> = typed.update
      turn = async () => {
        single.value = null
        typed.state.page += 2
        void untyped.update(set('p', single.value + 1))
        return (await update({ page: typed.state.page + 1 })).status
      }
      return () =>
        [typed.state.page, single.value, params.value, issues.value.length, ...flags.map(({ value }) => value)].join()
    },
  })
  const main = document.createElement('main')
  install(app).mount(main)
  assert.equal(main.textContent, '2,2,p=2,0,true,false')
  assert.equal(await turn(), 'written')
  await nextTick()
  assert.equal(main.textContent, '5,5,p=5,0,true,false')
  assert.match(String(query()), /^\/?\??p=5$/)
  app.unmount()
}

for (const schema of [paging, { ...paging }, handBuiltSchema]) {
  const stores: Store[] = [createStore(memoryHistory('/?p=2')), handBuiltStore('p=2')]
  for (const store of stores) {
    const options: Q.SearchParamsPluginOptions = { store }
    await turnsThePage(schema, (app) => app.use(Q.searchParamsPlugin, options), store.get)
  }
}

const router = createRouter({
  history: createMemoryHistory(),
  routes: [{ path: '/', component: { render: () => null } }],
  parseQuery: R.parseQuery,
  stringifyQuery: R.stringifyQuery,
})
await router.push('/?p=2')
const routed: R.SearchParamsPluginOptions = { router, readable: true, onError: assert.ifError }
await turnsThePage(
  paging,
  (app) => app.use(router).use(R.searchParamsPlugin, routed),
  () => router.currentRoute.value.fullPath,
)

// The module sets itself up only inside Nuxt, which the browser suite builds.
const inConfig: ModuleOptions = { history: 'push', debounce: 1, readable: true, onError: '~/utils/report' }
const handler: string | undefined = inConfig.onError
assert.deepEqual([(await querent.getMeta?.())?.configKey, handler], ['querent', '~/utils/report'])
