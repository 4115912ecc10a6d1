import { set } from '@querent/core'
import { keep, log, remember, type Extension, type RememberOptions } from '@querent/core/extensions'
import { defineSchema, integer, list, text, type StateOf } from '@querent/core/schema'
import { createStore, memoryHistory, type Adapter, type Address, type WriteResult } from '@querent/core/store'
import assert from 'node:assert/strict'

const shop = defineSchema(
  { q: text({ default: '' }), brand: list(text()), page: integer({ default: 1 }), item: integer() },
  { writes: { item: { history: 'push', back: true } } },
)

function open(url: string, ...extensions: Extension[]) {
  const history = memoryHistory(url)
  return { history, store: createStore(history, { extensions }) }
}

// A dialog closes by going Back, or by a replace if a link opened it.
{
  const { history, store } = open('/shop?q=a')
  await store.update(shop.set({ item: 7 }))
  const result: WriteResult = await store.update(shop.set({ item: null }))
  const held: true | undefined = result.held
  assert.deepEqual([result.status, held, history.url], ['written', undefined, '/shop?q=a'])
  history.forward()
  assert.equal(history.url, '/shop?q=a&item=7')

  const linked = open('/shop?item=7')
  await linked.store.update(shop.set({ item: null }))
  assert.deepEqual([linked.history.url, linked.history.length], ['/shop', 1])
}

// An adapter of the program's own, with the members that `back` uses.
{
  const history = memoryHistory('/shop')
  let backs = 0
  const adapter: Adapter = {
    read(): Address {
      const { path, query, entry, index, traversed } = history.read()
      return { path, query, entry, index, traversed, rendering: false, notice: 0 }
    },
    write(query, navigation) {
      const extras: [true | undefined, string | undefined] = [navigation.late, navigation.baseline]
      assert.deepEqual(extras, [undefined, undefined])
      return history.write(query, navigation)
    },
    subscribe: history.subscribe,
    back: () => (backs++, history.back()),
    href: (url) => `/base${url}`,
  }
  const store = createStore(adapter)
  await store.update(set('item', 7), { history: 'push' })
  await store.update(shop.reset('item'), { back: true })
  assert.deepEqual([history.url, backs], ['/shop', 1])
}

// Kept names follow the user, and the log tells of it.
{
  const lines: string[] = []
  const { history, store } = open(
    '/shop?lang=fr&utm_source=mail&page=2',
    keep('lang', 'utm_*'),
    log((line) => lines.push(line)),
  )
  history.push('/cart?step=1')
  assert.equal(String(store.get()), 'step=1&lang=fr&utm_source=mail')
  await store.flush()
  assert.equal(history.url, '/cart?step=1&lang=fr&utm_source=mail')
  assert.ok(lines.some((line) => line.includes('/cart')))
}

// An item that this release saved, under the default name in the default storage.
{
  const { store } = open('/shop', remember(shop))
  await store.update(shop.set({ q: 'red boots', brand: ['hoka', 'a&b'] }))
  const item = 'q=red+boots&brand=hoka&brand=a%26b'
  assert.equal(localStorage.getItem('querent:/shop'), item)
  store.dispose()

  localStorage.clear()
  localStorage.setItem('querent:/shop', item)
  const later = open('/shop/', remember(shop, { path: '/shop' }))
  assert.deepEqual({ ...shop.read(later.store.get()) }, { q: 'red boots', brand: ['hoka', 'a&b'], page: 1, item: null })
  await later.store.flush()
  assert.equal(later.history.url, `/shop/?${item}`)
  assert.equal(String(open('/shop?q=own', remember(shop)).store.get()), 'q=own')
}

// An item under the program's own name, in its own storage.
{
  const items = new Map([['filters/shop', 'q=boots']])
  const options: RememberOptions<StateOf<typeof shop>> = {
    path: (path) => path.startsWith('/shop'),
    keys: ['q'],
    name: (path) => `filters${path}`,
    storage: () => ({
      getItem: (name) => items.get(name) ?? null,
      setItem: (name, text) => void items.set(name, text),
      removeItem: (name) => void items.delete(name),
    }),
  }
  const { store } = open('/shop?page=2', remember(shop, options))
  assert.equal(String(store.get()), 'page=2&q=boots')
  await store.flush()
  await store.update(shop.reset('q'))
  assert.equal(items.size, 0)
}
