import { parse, set } from '@querent/core'
import { defineSchema, integer, list, text } from '@querent/core/schema'
import { expect, it, vi } from 'vitest'
import { createSSRApp, h, isReadonly, KeepAlive, nextTick, ref, shallowRef, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { searchParamsPlugin, useSettledSearchParams } from './index.ts'
import { hydrate, setUp } from './testing/set-up.ts'

const shop = defineSchema({ q: text({ default: '' }), brand: list(text()), page: integer({ default: 1 }) })
const LATER = { debounce: 60_000 }

const Results = {
  setup() {
    const { state, stale, ready } = useSettledSearchParams(shop)
    return () => h('p', `${state.page} ${stale.value} ${ready.value}`)
  },
}

it('changes once for five debounced letters, once for a click and once for Back', async () => {
  const { history, store, use } = setUp('/p?brand=a')
  const { state, params, stale } = use(() => useSettledSearchParams(shop)).result
  const { brand } = state
  const seen = []
  watch(params, (next) => seen.push(next.toString()), { flush: 'sync' })

  for (const q of ['b', 'bo', 'boo', 'boot', 'boots']) void store.update(set('q', q), LATER)
  expect([state.q, stale.value]).toEqual(['', true])
  await store.flush()
  expect([state.q, stale.value]).toEqual(['boots', false])
  await store.update(set('page', 2), { history: 'push' })
  history.back()
  void store.update(set('q', 'x'), LATER)
  expect(seen).toEqual(['brand=a&q=boots', 'brand=a&q=boots&page=2', 'brand=a&q=boots'])
  expect(state.brand).toBe(brand)
})

it('is not stale, and does not render, for other names', async () => {
  const { store, use } = setUp('/p')
  const typed = use(
    () => useSettledSearchParams(shop),
    ({ state, stale }) => [Object.values(state), stale.value],
  )
  const untyped = use(useSettledSearchParams).result
  void store.update(set('ref', 'x'), LATER)
  expect([typed.result.stale.value, untyped.stale.value]).toEqual([false, true])
  await store.flush()
  await nextTick()
  expect(typed.renders()).toBe(1)
})

it('has a read-only state that can be watched, and issues', async () => {
  const { history, use } = setUp('/p?page=x')
  const { state, issues } = use(() => useSettledSearchParams(shop)).result
  expect([isReadonly(state), issues.value]).toMatchObject([true, [{ key: 'page' }]])
  const changed = vi.fn()
  watch(state, changed)
  history.replace('?page=2')
  await nextTick()
  expect(changed).toHaveBeenCalledOnce()
})

it('follows a schema in a ref', () => {
  const schema = ref(shop)
  const { state, stale } = setUp('/p?n=5').use(() => useSettledSearchParams(schema)).result
  schema.value = defineSchema({ n: integer() })
  expect([{ ...state }, stale.value]).toEqual([{ n: 5 }, false])
})

it('stays with its page while KeepAlive has put it away', async () => {
  const { history, show } = setUp('/list?page=3')
  let state
  const page = shallowRef({ setup: () => (({ state } = useSettledSearchParams(shop)), () => null) })
  show({ render: () => h(KeepAlive, () => h(page.value)) })
  history.push('/other?page=9')
  page.value = { render: () => null }
  await nextTick()
  expect(state.page).toBe(3)
})

it("hydrates from the server's state, even if the store has moved on", async () => {
  const { store } = setUp('/p?page=2')
  const app = () => createSSRApp(Results).use(searchParamsPlugin, { store })
  const html = await renderToString(app())
  await store.update(set('page', 3))
  expect([html, await hydrate(html, app())]).toEqual(['<p>2 false true</p>', '<p>3 false true</p>'])
})

it('reads a store built by hand, whose snapshot has no settled query', async () => {
  const snapshot = { params: parse('page=4'), path: '/', ready: true, pending: true }
  const store = { getSnapshot: () => snapshot, getServerSnapshot: () => snapshot, watch: () => () => {}, refresh() {} }
  const html = '<p>4 false true</p>'
  expect(await hydrate(html, createSSRApp(Results).use(searchParamsPlugin, { store }))).toBe(html)
})
