// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { set } from '@querent/core'
import { keep, remember } from '@querent/core/extensions'
import { defineSchema, text } from '@querent/core/schema'
import { beforeEach, describe, expect, test } from 'vitest'
import { useSearchHref, useSettledSearchParams } from '../index.ts'
import { codec, dataRouter, declarativeRouter, open, tanstackRouter } from './testing/apps.tsx'
import { eventually } from './testing/mount.tsx'

const DIALOG = { history: 'push', back: true } as const
const options = { extensions: [keep('lang'), remember(defineSchema({ q: text() }), { path: '/b' })] }

beforeEach(() => localStorage.clear())

describe.each(
  Object.entries({
    'React Router, data, browser': dataRouter('browser'),
    'React Router, data, memory': dataRouter('memory'),
    'React Router, declarative, hash': declarativeRouter('hash'),
    'React Router, declarative, memory': declarativeRouter('memory'),
    'TanStack Router': tanstackRouter(codec),
  }),
)('%s', (_, build) => {
  test('a link follows the query and the page, and has no base path', async () => {
    const Shell = ({ children }) => (
      <>
        <q>{useSearchHref()(set('page', 2))}</q>
        {children}
      </>
    )
    const app = await open(build, { url: '/a?x=1#top', Shell })
    const link = () => app.element.querySelector('q')!.textContent
    expect(link()).toBe('/a?x=1&page=2')
    void app.update(set('x', 2), { debounce: 600_000 })
    await eventually(link).toBe('/a?x=2&page=2')
    void app.router.navigate('/b')
    await eventually(link).toBe('/b?page=2')
  })

  test('Back finds a search that was typed just before a dialog opened, which loaded nothing', async () => {
    const seen = new Set()
    function A() {
      seen.add(`?${useSettledSearchParams({ defer: false })[0]}`)
      return null
    }
    // The oldest React Router has no shallow writes.
    const load = (_, query) => void (process.env['REACT_MAJOR'] || seen.add(query))
    const app = await open(build, { url: '/a', A, load })
    void app.update(set('q', 'x'), { debounce: 600_000, shallow: false })
    await eventually(app.shown).toBe('/a?q=x')
    expect(await app.update(set('item', 'y'), DIALOG)).toEqual({ status: 'written' })
    await app.expectAt('/a?q=x&item=y')
    expect([seen.has('?q=x'), seen.has('?q=x&item=y')]).toEqual([false, true])
    void app.router.back()
    await app.expectAt('/a?q=x')
  })

  test('closing a dialog goes Back', async () => {
    const app = await open(build, { url: '/a?first' })
    void app.router.navigate('/b')
    await app.expectAt('/b')
    void app.router.navigate('/a')
    await app.expectAt('/a')
    for (const item of [7, null, 8, null]) {
      expect(await app.updates['a']!(set('item', item), DIALOG)).toEqual({ status: 'written' })
      await app.expectAt(item ? `/a?item=${item}` : '/a')
    }
    void app.router.back()
    await app.expectAt('/b')
  })

  test("what extensions add is in every render of the next page's live and settled state", async () => {
    localStorage.setItem('querent:/b', 'q=x')
    const settled = new Set()
    const B = () => void settled.add(`${useSettledSearchParams()[0]}`)
    const app = await open(build, { url: '/a?lang=fr', B, options })
    void app.router.navigate('/b')
    await app.expectAt('/b?lang=fr&q=x')
    expect([new Set(app.renders['b']!.map(String)), settled]).toEqual([
      new Set(['lang=fr&q=x']),
      new Set(['lang=fr&q=x']),
    ])
    void app.router.back()
    await app.expectAt('/a?lang=fr')
  })

  test('Back adds nothing', async () => {
    const app = await open(build, { url: '/a', options })
    void app.router.navigate('/b')
    await app.expectAt('/b')
    void app.router.navigate('/a?lang=fr')
    await app.expectAt('/a?lang=fr')
    localStorage.setItem('querent:/b', 'q=x')
    void app.router.back()
    await app.expectAt('/b')
    void app.updates['b']!(set('n', 1))
    await app.expectAt('/b?n=1')
    expect(new Set(app.renders['b']!.map(String))).toEqual(new Set(['', 'n=1']))
  })
})
