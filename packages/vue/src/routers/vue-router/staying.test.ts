// Updates while the user stays on the page, whatever else the router is asked to do.
import { set } from '@querent/core'
import { describe, expect, it } from 'vitest'
import { createGate, echoHistoryCalls, nextTask, open, traverse } from './testing/app.ts'

const WRITTEN = { status: 'written' }
const LONG = { debounce: 600_000 }

describe.each(['web', 'hash', 'memory'] as const)('on a %s history', (mode) => {
  it('applies what is typed while a guard holds a push on top of it', async () => {
    const gate = createGate()
    const { store, router, url } = await open('/list?ref=x', { mode })
    router.beforeEach(gate.pass)
    gate.close()
    const link = router.push('/list?tab=b')
    const writes = []
    for (const text of ['a', 'ab', 'abc']) {
      writes.push(store.update(set('q', text)))
      await nextTask()
      expect([url(), store.get().get('q')]).toEqual(['/list?ref=x', text])
    }
    gate.open()
    expect(await link).toBeUndefined()
    expect(await Promise.all(writes)).toEqual([WRITTEN, WRITTEN, WRITTEN])
    expect(url()).toBe('/list?tab=b&q=abc')
  })

  it.each([
    ['changes only the fragment', '/list?tab=a#top', '/list?tab=a&q=boots#top'],
    ['goes where the router is', '/list?tab=a', '/list?tab=a&q=boots'],
    ['a guard refuses', '/list?refused', '/list?tab=a&q=boots'],
    ['a guard refuses on the way to another page', '/other?refused', '/list?tab=a&q=boots'],
  ])('keeps a debounced update through a push that %s', async (_, to, result) => {
    const { store, router, url } = await open('/list?tab=a', { mode })
    router.beforeEach((to) => !('refused' in to.query))
    const write = store.update(set('q', 'boots'), LONG)
    await router.push(to)
    expect(store.get().get('q')).toBe('boots')
    await store.flush()
    expect([await write, url()]).toEqual([WRITTEN, result])
  })

  it('keeps an update that waits behind a push of its own, which a guard rewrites', async () => {
    const gate = createGate()
    const { store, router, url } = await open('/list', { mode })
    router.beforeEach((to) => gate.pass().then(() => to.query['page'] !== '99' || '/list?page=5'))
    gate.close()
    void store.update(set('page', 99), { history: 'push' })
    await gate.reached()
    const write = store.update(set('q', 'boots'))
    gate.open()
    expect([await write, url()]).toEqual([WRITTEN, '/list?page=5&q=boots'])
  })

  it('writes to the entry that the user sees after a refused Back, and leaves the earlier one alone', async () => {
    const gate = createGate()
    const { store, router, url } = await open('/list?page=1', { mode })
    await router.push('/list?page=2')
    const stop = router.beforeEach((to) => to.query['page'] !== '1' || gate.pass().then(() => false))
    gate.close()
    router.back()
    await gate.reached()
    const write = store.update(set('q', 'boots'))
    gate.open()
    expect([await write, url()]).toEqual([WRITTEN, '/list?page=2&q=boots'])

    stop()
    await traverse(router, -1)
    expect(url()).toBe('/list?page=1')
  })
})

describe.each([
  ['at once', undefined],
  ['in the next task', setTimeout],
])('under a host that echoes history calls %s', (_, schedule) => {
  it.each(['replace', 'push'] as const)('writes each key by %s, past a slow guard', async (history) => {
    const { store, router, url } = await open('/list')
    router.beforeEach(nextTask)
    echoHistoryCalls(schedule)
    const writes = []
    for (const text of ['b', 'bo', 'boo', 'boot', 'boots']) {
      writes.push(store.update(set('q', text), { history }))
      await nextTask()
      expect(store.get().get('q')).toBe(text)
    }
    expect(await Promise.all(writes)).toEqual(Array(5).fill(WRITTEN))
    expect(url()).toBe('/list?q=boots')
  })

  it("keeps what is typed before someone else's replace, and during their push", async () => {
    const { store, router, url } = await open('/list')
    echoHistoryCalls(schedule)
    const before = store.update(set('q', 'boots'), LONG)
    await router.replace('/list?tab=a')
    await store.flush()
    expect([await before, url()]).toEqual([WRITTEN, '/list?tab=a&q=boots'])

    void router.push('/list?tab=b')
    expect([await store.update(set('n', 3)), url()]).toEqual([WRITTEN, '/list?tab=b&n=3'])
  })
})
