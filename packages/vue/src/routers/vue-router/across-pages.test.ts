import { set } from '@querent/core'
import { keep, remember } from '@querent/core/extensions'
import { defineSchema, integer, text } from '@querent/core/schema'
import { beforeEach, describe, expect, it } from 'vitest'
import { h, nextTick } from 'vue'
import { RouterLink } from 'vue-router'
import { useSearchHref } from '../../index.ts'
import { nextTask, open, traverse } from './testing/app.ts'

const DIALOG = { history: 'push', back: true } as const
const extensions = [keep('lang'), remember(defineSchema({ q: text() }), { path: '/b' })]

beforeEach(() => localStorage.clear())

describe.each(['web', 'hash', 'memory'] as const)('on a %s history', (mode) => {
  it('makes links that RouterLink follows to what the update would write', async () => {
    const root = {
      setup() {
        const href = useSearchHref(defineSchema({ page: integer() }))
        return () => h(RouterLink, { to: href({ page: 2 }) }, () => 'next')
      },
    }
    const { element, store, url } = await open('/a?sig=a%20b', { mode, root })
    void store.update(set('x', 1), { debounce: 600_000 })
    await nextTick()
    element.querySelector('a')!.click()
    await expect.poll(url).toBe('/a?sig=a%20b&x=1&page=2')
  })

  it('finds on Back a search that was typed just before a dialog opened, and did not settle on it', async () => {
    const { router, store, url } = await open('/a', { mode })
    const settled = new Set()
    store.watch(() => settled.add(`${store.getSnapshot().settled ?? store.get()}`))
    void store.update(set('q', 'x'), { debounce: 600_000 })
    await nextTask()
    expect(await store.update(set('item', 7), DIALOG)).toEqual({ status: 'written' })
    expect([...settled]).toEqual(['', 'q=x&item=7'])
    await traverse(router, -1)
    expect(url()).toBe('/a?q=x')
  })

  it('closes a dialog by going Back', async () => {
    const { router, store, url } = await open('/first', { mode })
    await router.push('/a')
    for (const item of [7, null, 8, null]) {
      expect(await store.update(set('item', item), DIALOG)).toEqual({ status: 'written' })
    }
    await traverse(router, -1)
    expect(url()).toBe('/first')
  })

  it('keeps the dialog open if a guard refuses that, and asks it once', async () => {
    const { router, store, url } = await open('/a', { mode })
    await store.update(set('item', 7), DIALOG)
    let asked = 0
    router.beforeEach(() => !++asked)
    expect(await store.update(set('item', null), DIALOG)).toEqual({ status: 'blocked' })
    expect([url(), store.get().toString(), asked]).toEqual(['/a?item=7', 'item=7', 1])
  })

  it('adds kept and remembered names on a push, and nothing on Back', async () => {
    const { router, store, url } = await open('/b', { mode, store: { extensions } })
    await router.push('/a?lang=fr')
    localStorage.setItem('querent:/b', 'q=x')
    await router.push('/b')
    expect(store.get().toString()).toBe('lang=fr&q=x')
    await expect.poll(url).toBe('/b?lang=fr&q=x')
    await traverse(router, -2)
    await nextTask()
    expect([url(), store.get().size]).toEqual(['/b', 0])
  })
})

it('hydrates from what the server saw, even if a remembered name has been written first', async () => {
  localStorage.setItem('querent:/b', 'q=x')
  const { store, url } = await open('/b?n=1', { store: { extensions } })
  await expect.poll(url).toBe('/b?n=1&q=x')
  expect(store.getServerSnapshot().params.toString()).toBe('n=1')
})
