// oxlint-disable vitest/expect-expect -- `eventually` and `expectAt` are assertions
import { deleteAll, set, toggle } from '@querent/core'
import { defineSchema, text } from '@querent/core/schema'
import type { WriteResult } from '@querent/core/store'
import { version as tanstackVersion } from '@tanstack/react-router/package.json'
import { act } from '@testing-library/react'
import {
  createContext,
  memo,
  startTransition,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useSearchParams, type UpdateParams } from '../index.ts'
import { codec, dataRouter, declarativeRouter, open, tanstackRouter } from './testing/apps.tsx'
import { createGate, eventually } from './testing/mount.tsx'
import { isReactRouter6 } from './testing/react-router.ts'

const WRITTEN = { status: 'written' }
const CANCELLED = { status: 'cancelled' }
const FOR_EVER = 600_000

const withLoaders = Object.entries({
  'React Router, data, browser': dataRouter('browser'),
  'React Router, data, hash': dataRouter('hash'),
  'React Router, data, memory': dataRouter('memory'),
  'TanStack Router': tanstackRouter(),
  'TanStack Router with the codec': tanstackRouter(codec),
})
const withoutLoaders = Object.entries({
  'React Router, declarative, browser': declarativeRouter('browser'),
  'React Router, declarative, hash': declarativeRouter('hash'),
  'React Router, declarative, memory': declarativeRouter('memory'),
})

describe.each([...withLoaders, ...withoutLoaders])('%s', (name, build) => {
  test("a write keeps the path, the fragment and other parameters' spelling", async () => {
    // TanStack Router 1.120 drops `__proto__` from the address as it starts, if its codec reads that name.
    const odd = tanstackVersion.startsWith('1.120.') && name.endsWith('codec') ? 'constructor' : '__proto__'
    const others = `sig=a%20b~c&flag&w=caf%E9&t=1.0&t=b&id=12345678901234567890&${odd}=2`
    const app = await open(build, { url: `/a?${others}#top` })
    expect(await app.update(set('q', '"x"'))).toEqual(WRITTEN)
    await app.expectAt(`/a?${others}&q=%22x%22#top`)
  })

  test('typing loses nothing at a path with a last slash', async () => {
    const app = await open(build, { url: '/a/' })
    const results: Promise<WriteResult>[] = []
    for (const letter of 'hello') {
      results.push(app.update((params) => set('q', (params.get('q') ?? '') + letter)(params)))
      await new Promise((resolve) => setTimeout(resolve, 1))
    }
    expect(await Promise.all(results)).toEqual(results.map(() => WRITTEN))
    await eventually(() => app.router.url()).toMatch(/^\/a\/?\?q=hello$/)
  })

  test("a setter in a new page's first render is written, or else cancelled with a warning", async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    // React has its own complaint about a setter in a render.
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => [warn, error].forEach((spy) => spy.mockRestore()))
    const writes: Promise<WriteResult>[] = []
    function B() {
      const [, update] = useSearchParams()
      useState(() => writes.push(update(set('n', 1))))
      return null
    }
    const app = await open(build, { url: '/a', B })
    void app.router.navigate('/b')
    await eventually(() => writes[0]).toBeDefined()
    const { status } = await writes[0]!
    const hasWarned = warn.mock.calls.some(([text]) => String(text).includes('use an effect'))
    expect([status, hasWarned]).toEqual(name.startsWith('TanStack') ? ['cancelled', true] : ['written', false])
  })

  test('removing the last parameter leaves no question mark', async () => {
    const app = await open(build, { url: '/a?q=x' })
    expect(await app.update(deleteAll('q'))).toEqual(WRITTEN)
    await app.expectAt('/a')
  })

  test("a write keeps the entry's state", async () => {
    const app = await open(build, { url: '/a' })
    void app.router.navigate('/a?q=x', { state: { from: '/x' } })
    await app.expectAt('/a?q=x')
    await app.update(set('q', 'y'))
    await app.expectAt('/a?q=y')
    expect(app.router.state()).toMatchObject({ from: '/x' })
  })

  test("the provider's props are the store's options", async () => {
    const app = await open(build, { url: '/a', options: { history: 'push', readable: true } })
    await app.update(set('at', '10:30'))
    await app.expectAt('/a?at=10:30')
    void app.router.back()
    await app.expectAt('/a')
  })

  test('every one of many writes in a row is reported as written', async () => {
    const app = await open(build, { url: '/a' })
    for (let page = 1; page <= 15; page++) {
      expect(await app.update(set('page', page), { history: page % 2 ? 'push' : 'replace' })).toEqual(WRITTEN)
    }
    await app.expectAt('/a?page=15')
  })

  test('Back cancels a debounced write', async () => {
    const app = await open(build, { url: '/a?page=1' })
    await app.update(set('page', 2), { history: 'push' })
    const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
    void app.router.back()
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/a?page=1')
  })

  test("someone else's push on this path cancels a debounced write", async () => {
    const app = await open(build, { url: '/a' })
    const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
    void app.router.navigate('/a?page=2')
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/a?page=2')
  })

  test("a write is made on top of someone else's replace in the same tick", async () => {
    const app = await open(build, { url: '/a' })
    const write = app.update(set('q', 'x'))
    void app.router.navigate('/a?page=2', { replace: true })
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?page=2&q=x')
  })

  test('a write gives way to a link in the same tick', async () => {
    const app = await open(build, { url: '/a' })
    const write = app.update(set('q', 'x'))
    void app.router.navigate('/b?page=2')
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/b?page=2')
  })

  test("each page renders only its own query, as one object, and the old page's clean-up cannot write", async () => {
    let armed = false
    const writes: Promise<WriteResult>[] = []
    function A() {
      const [, update] = useSearchParams()
      useLayoutEffect(() => () => void (armed && writes.push(update(deleteAll('cat')))), [update])
      useEffect(() => () => void (armed && writes.push(update(deleteAll('cat')))), [update])
      return null
    }
    const app = await open(build, { url: '/a?cat=red', A })
    armed = true
    void app.router.navigate('/b?cat=blue')
    await eventually(() => writes).toHaveLength(2)
    expect(await Promise.all(writes)).toEqual([CANCELLED, CANCELLED])
    await app.expectAt('/b?cat=blue')
    expect(new Set(app.renders['a']!.map(String))).toEqual(new Set(['cat=red']))
    expect([...new Set(app.renders['b'])].map(String)).toEqual(['cat=blue'])
  })

  test.each([
    ['layout', useLayoutEffect],
    ['passive', useEffect],
  ])('a %s effect can write as the first page and as a later page mounts', async (_, useMountEffect) => {
    function Page() {
      const [, update] = useSearchParams()
      useMountEffect(() => void update(set('mounted', 1)), [update])
      return null
    }
    const app = await open(build, { url: '/a?ref=x', A: Page, B: Page })
    await app.expectAt('/a?ref=x&mounted=1')
    void app.router.navigate('/b?ref=y')
    await app.expectAt('/b?ref=y&mounted=1')
  })

  test("a new page's effect can write with its layout's update", async () => {
    const Update = createContext<UpdateParams | undefined>(undefined)
    function Shell({ children }: { children: ReactNode }) {
      return <Update.Provider value={useSearchParams()[1]}>{children}</Update.Provider>
    }
    const writes: (Promise<WriteResult> | undefined)[] = []
    function B() {
      const update = useContext(Update)
      useEffect(() => void writes.push(update?.(set('mounted', 1))), [update])
      return null
    }
    const app = await open(build, { url: '/a', Shell, B })
    void app.router.navigate('/b?ref=y')
    await app.expectAt('/b?ref=y&mounted=1')
    expect(await writes[0]).toEqual(WRITTEN)
  })

  test('a component does not render for writes, links and Back that leave its fields alone', async () => {
    const search = defineSchema({ q: text() })
    const rendered = vi.fn()
    const A = memo(function Search() {
      rendered(useSearchParams(search)[0].q)
      return null
    })
    const app = await open(build, { url: '/a?q=x', A })
    rendered.mockClear()
    await app.update(set('page', 2), { history: 'push', shallow: false })
    void app.router.navigate('/a?q=x&page=3')
    await app.expectAt('/a?q=x&page=3')
    void app.router.back()
    await app.expectAt('/a?q=x&page=2')
    expect(rendered).not.toHaveBeenCalled()

    await app.update(set('q', 'y'))
    expect(rendered).toHaveBeenCalledWith('y')
  })

  test('an update right after an awaited navigation is written on top of it', async () => {
    const app = await open(build, { url: '/a?tab=a' })
    await app.router.navigate('/a?tab=b')
    expect(await app.update(set('n', 3))).toEqual(WRITTEN)
    await app.expectAt('/a?tab=b&n=3')
  })

  test('a debounced write outlives a push that changes only the fragment', async () => {
    const app = await open(build, { url: '/a?tab=a' })
    const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
    void app.router.navigate('/a?tab=a#reviews')
    await eventually(() => app.router.url()).toBe('/a?tab=a#reviews')
    void app.update(set('page', 2))
    expect(await write).toEqual(WRITTEN)
    await app.expectAt('/a?tab=a&q=x&page=2#reviews')
  })

  test('once the provider is gone, writes are cancelled and do not navigate', async () => {
    const app = await open(build, { url: '/a' })
    const due = app.update(set('a', 1))
    const debounced = app.update(set('b', 2), { debounce: FOR_EVER })
    const before = [location.href, app.router.url()]
    app.unmount()
    expect(await Promise.all([due, debounced, app.update(set('c', 3))])).toEqual([CANCELLED, CANCELLED, CANCELLED])
    // Longer than any adapter's lag.
    await new Promise((resolve) => setTimeout(resolve, 50))
    expect([location.href, app.router.url()]).toEqual(before)
  })

  test('writes can be awaited in an async action, which holds transitions back', async () => {
    const app = await open(build, { url: '/a' })
    const results: WriteResult[] = []
    startTransition(async () => {
      results.push(await app.update(set('a', 1), { history: 'push' }), await app.update(set('b', 2)))
    })
    await eventually(() => results).toEqual([WRITTEN, WRITTEN])
    await app.expectAt('/a?a=1&b=2')
    expect([...new Set(app.renders['a']!.map(String))]).toEqual(['', 'a=1', 'a=1&b=2'])
  })

  test("a write can be awaited in a test's act", async () => {
    const app = await open(build, { url: '/a' })
    expect(await act(() => app.update(set('a', 1)))).toEqual(WRITTEN)
    await app.expectAt('/a?a=1')
  })
})

describe.each(withLoaders)('loaders in %s', (name, build) => {
  test.skipIf(isReactRouter6 && name.startsWith('React Router'))(
    'rerun only for a write that is not shallow',
    async () => {
      const load = vi.fn()
      const app = await open(build, { url: '/a?c=red&c=blue', load })
      load.mockClear()
      await app.update(toggle('c', 'green'))
      await app.update(toggle('c', 'green'))
      await app.update(toggle('c', 'red'), { shallow: false })
      await app.expectAt('/a?c=blue')
      await eventually(() => load.mock.calls).toEqual([['a', '?c=blue']])
    },
  )

  test('a slow link cancels pending writes as it arrives, and until then the old page shows them', async () => {
    const gate = createGate()
    const load = vi.fn((path: string) => path === 'b' && gate.opened)
    const app = await open(build, { url: '/a?cat=red', load })
    const before = app.update(set('q', 'x'))
    void app.router.navigate('/b?cat=blue')
    await eventually(() => load).toHaveBeenCalledWith('b', '?cat=blue')
    const during = app.update(set('q', 'y'))
    await eventually(app.shown).toBe('/a?cat=red&q=y')
    gate.open()
    expect(await Promise.all([before, during])).toEqual([CANCELLED, CANCELLED])
    await app.expectAt('/b?cat=blue')
  })

  test('a page can write again when the user stays after all', async () => {
    const load = vi.fn((path: string) => path === 'b' && createGate().opened)
    const app = await open(build, { url: '/a', load })
    const write = app.update(set('q', 'x'), { debounce: FOR_EVER })
    void app.router.navigate('/b')
    await eventually(() => load).toHaveBeenCalledWith('b', '')
    void app.router.navigate('/a?page=2')
    expect(await write).toEqual(CANCELLED)
    await app.expectAt('/a?page=2')
    expect(await app.update(set('q', 'y'))).toEqual(WRITTEN)
    await app.expectAt('/a?page=2&q=y')
  })
})
