import { defineSchema, integer, range } from '@querent/core/schema'
import { createPinia, defineStore, skipHydrate } from 'pinia'
import { expect, it } from 'vitest'
import { createSSRApp, effectScope, h, KeepAlive, nextTick } from 'vue'
import { RouterView } from 'vue-router'
import { useSearchParam, useSearchParams } from '../../index.ts'
import { hydrate } from '../../testing/set-up.ts'
import { open } from './testing/app.ts'

const usePaging = defineStore('paging', () => ({ page: useSearchParam('page', integer({ default: 1 })) }))

const page = (use) => ({
  setup: () =>
    (
      (paging) => () =>
        String(paging.page)
    )(use()),
})
const plain = { render: () => h(RouterView) }
const keeping = { render: () => h(RouterView, ({ Component }) => Component && h(KeepAlive, [Component])) }

it.each([
  ['is gone', page, plain],
  ['is kept alive', page, keeping],
  ['used it while rendering', (use) => ({ render: () => String(use().page) }), plain],
])('follows the next page when the one that first used the store %s', async (_, page, root) => {
  const routes = ['/a', '/b'].map((path) => ({ path, component: page(usePaging) }))
  const { router, store, element, url } = await open('/a?page=2', {
    root,
    plugins: [createPinia()],
    router: { routes },
  })
  await router.push('/b?page=7')
  await nextTick()
  expect(element.textContent).toBe('7')

  usePaging().page++
  await store.flush()
  expect([url(), element.textContent]).toEqual(['/b?page=8', '8'])
})

it("finds the app's store when it is first used outside a component, and lets go when it is disposed of", async () => {
  const pinia = createPinia()
  const { router } = await open('/a?page=2', { mode: 'memory', plugins: [pinia] })
  const paging = usePaging(pinia)
  await router.push('/b?page=7')
  expect(paging.page).toBe(7)
  paging.$dispose()
  await router.push('/b?page=8')
  expect(paging.page).toBe(7)
})

it("leaves a scope inside a component with that component's page", async () => {
  let params
  const a = { setup: () => void (params = effectScope().run(() => useSearchParams().params)), render: () => null }
  const routes = [
    { path: '/a', component: a },
    { path: '/b', component: { render: () => null } },
  ]
  const { router } = await open('/a?page=2', { root: keeping, router: { routes } })
  await router.push('/b?page=7')
  await nextTick()
  expect(params.value.get('page')).toBe('2')
})

it('hydrates what a server with no URL rendered, and then reads the address bar', async () => {
  history.replaceState(null, '', '/?page=2')
  expect(await hydrate('1', createSSRApp(page(usePaging)).use(createPinia()))).toBe('2')
})

it("leaves the URL alone when a state marked with skipHydrate meets the server's copy", async () => {
  const shop = defineSchema({ page: integer({ default: 1 }), price: range(integer()) })
  const useShop = defineStore('shop', () => ({ state: skipHydrate(useSearchParams(shop).state) }))
  const pinia = createPinia()
  pinia.state.value = { shop: { state: { page: 1, price: { min: 2, max: 3 } } } }
  const { store, url } = await open('/a?page=2&price=1..5', { plugins: [pinia] })
  expect({ ...useShop(pinia).state }).toEqual({ page: 2, price: { min: 1, max: 5 } })
  await store.flush()
  expect(url()).toBe('/a?page=2&price=1..5')
})
