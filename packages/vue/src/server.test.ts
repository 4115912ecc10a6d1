import { set } from '@querent/core'
import { createStore, memoryHistory } from '@querent/core/store'
import { expect, it } from 'vitest'
import { createSSRApp, h, onMounted } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { searchParamsPlugin, useSearchParams } from './index.ts'
import { hydrate } from './testing/set-up.ts'

const User = {
  setup() {
    const { params, ready, update } = useSearchParams()
    onMounted(() => update(set('seen', 1)))
    return () => h('p', `${params.value.get('u')} ${ready.value}`)
  },
}

it('renders concurrent requests, each from its own store', async () => {
  const Late = { setup: () => new Promise(setImmediate).then(() => () => h(User)) }
  const pages = ['a', 'b'].map((user) =>
    renderToString(createSSRApp(Late).use(searchParamsPlugin, { store: createStore(memoryHistory(`/?u=${user}`)) })),
  )
  expect(await Promise.all(pages)).toEqual(['<p>a true</p>', '<p>b true</p>'])
})

it("hydrates from the server's value, even if the store has moved on", async () => {
  const store = createStore(memoryHistory('/?u=a'))
  await store.update(set('u', 'b'))
  expect(await hydrate('<p>a true</p>', createSSRApp(User).use(searchParamsPlugin, { store }))).toBe('<p>b true</p>')
})

it('hydrates a static page from no query, and a write during mount keeps the real one', async () => {
  history.replaceState(null, '', '/p?u=x')
  expect(await hydrate('<p>null false</p>', createSSRApp(User))).toBe('<p>x true</p>')
  expect(location.search).toBe('?u=x&seen=1')
})
