// oxlint-disable vitest/expect-expect -- `eventually` is an assertion
import { set, type SearchParams } from '@querent/core'
import type { Address, Store, WriteResult } from '@querent/core/store'
import { lazy, startTransition, Suspense, useContext, useEffect, useState } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useSearchParams } from '../index.ts'
import { StoreContext } from '../context.ts'
import { AdapterProvider, type RouterAdapter } from './adapter-provider.tsx'
import { eventually, mount } from './testing/mount.tsx'

/** Mounts a router that is nothing but React state. The query `slow` suspends for ever. */
async function open(start: Address) {
  const load = vi.fn(() => new Promise<never>(() => {}))
  const Slow = lazy(load)
  const renders: SearchParams[] = []
  const lateRenders: SearchParams[] = []
  const eagerWrites: Promise<WriteResult>[] = []
  const stores: Store[] = []
  const listeners = new Set<() => void>()
  let go!: (address: Address) => void

  const adapter: RouterAdapter = {
    read: (shown) => shown,
    write: () => new Promise(() => {}),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
  function Page() {
    const [params] = useSearchParams()
    const store = useContext(StoreContext)!
    renders.push(params)
    useEffect(() => void stores.push(store), [store])
    return String(params)
  }
  function Late() {
    lateRenders.push(useSearchParams()[0])
    return null
  }
  function Eager() {
    const [, update] = useSearchParams()
    useState(() => eagerWrites.push(update(set('n', 1))))
    return null
  }
  function Router() {
    const [address, setAddress] = useState(start)
    useEffect(() => void (go = (next) => startTransition(() => setAddress(next))), [])
    return (
      <AdapterProvider adapter={adapter} address={address}>
        <Page key={address.path} />
        {address.query === 'late=1' && <Late />}
        {address.query === 'eager' && <Eager />}
        <Suspense>{address.query === 'slow' && <Slow />}</Suspense>
      </AdapterProvider>
    )
  }
  const { element, unmount } = mount(<Router />)
  await eventually(() => go).toBeDefined()
  const seen = { renders, lateRenders, eagerWrites }
  return { ...seen, go, load, listeners, unmount, text: () => element.textContent, store: () => stores.at(-1)! }
}

test.each(['/a', '/b'])(
  'an address at %s that is rendered and never committed reaches no other reader',
  async (path) => {
    const app = await open({ path: '/a', query: 'tab=1' })
    app.go({ path, query: 'slow' })
    await eventually(() => app.load).toHaveBeenCalled()
    expect(String(app.store().get())).toBe('tab=1')
    void app.store().update(set('n', 1))
    await eventually(app.text).toBe('tab=1&n=1')
  },
)

test("a page's first value keeps its identity, as the value and then as the settled one", async () => {
  const app = await open({ path: '/a', query: 'tab=1' })
  const before = app.store()
  app.renders.length = 0
  app.go({ path: '/b', query: 'tab=2' })
  await eventually(app.store).not.toBe(before)
  expect([...new Set(app.renders)].map(String)).toEqual(['tab=2'])
  void app.store().update(set('n', 1))
  expect(app.store().getSnapshot().settled).toBe(app.renders[0])
})

test('the adapter is subscribed to once, and only while the provider is mounted', async () => {
  const app = await open({ path: '/a', query: '' })
  const write = app.store().update(set('n', 1))
  expect(app.listeners.size).toBe(1)
  app.unmount()
  expect(app.listeners.size).toBe(0)
  expect(await write).toEqual({ status: 'cancelled' })
})

test('a component that mounts as the query becomes known starts with that query', async () => {
  const app = await open({ path: '/a', query: '', phase: 'unknown' })
  app.go({ path: '/a', query: 'late=1' })
  await eventually(app.text).toBe('late=1')
  expect(String(app.lateRenders[0])).toBe('late=1')
})

test("a setter in a new page's first render is cancelled with a warning, and one of a page that was left without", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const app = await open({ path: '/a', query: '' })
  const left = app.store()
  app.go({ path: '/b', query: '' })
  await eventually(app.store).not.toBe(left)
  expect(await left.update(set('n', 1))).toEqual({ status: 'cancelled' })
  expect(warn).not.toHaveBeenCalled()

  app.go({ path: '/c', query: 'eager' })
  await eventually(app.text).toBe('eager=')
  expect(await app.eagerWrites[0]).toEqual({ status: 'cancelled' })
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('use an effect'))
})
