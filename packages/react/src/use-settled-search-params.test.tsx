import { parse, set } from '@querent/core'
import { defineSchema, integer, list, text } from '@querent/core/schema'
import { act, render } from '@testing-library/react'
import * as React from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it } from 'vitest'
import { useSearchParams, useSettledSearchParams } from './index.ts'
import { hydrate, setUp, wrapperOf } from './testing/set-up.tsx'

const { Fragment, StrictMode, Suspense, useEffect } = React

const shop = defineSchema({ q: text({ default: '' }), brand: list(text()), page: integer({ default: 1 }) })
const LATER = { debounce: 60_000 }

function Results() {
  const [{ page }, { stale, ready }] = useSettledSearchParams(shop)
  return <p>{`${page} ${stale} ${ready}`}</p>
}

describe.each([
  ['without StrictMode', Fragment],
  ['under StrictMode', StrictMode],
])('%s', (_, Mode) => {
  it.each([
    ['a schema', () => shop, (state) => [state.q, state.page]],
    [
      'an inline schema',
      () => defineSchema({ q: text({ default: '' }), page: integer({ default: 1 }) }),
      Object.values,
    ],
    ['no schema', () => undefined, (params) => [params.get('q') ?? '', Number(params.get('page') ?? 1)]],
  ])('changes once for five debounced letters, a click or Back, with %s', async (_, schema, show) => {
    const { history, store, wrapper } = setUp('/p')
    const requests = []
    function Fetcher() {
      const [state] = useSettledSearchParams(schema())
      useEffect(() => void requests.push(show(state)), [state])
      return null
    }
    render(<Mode>{wrapper({ children: <Fetcher /> })}</Mode>)
    requests.length = 0

    for (const q of ['b', 'bo', 'boo', 'boot', 'boots']) await act(async () => void store.update(set('q', q), LATER))
    await act(store.flush)
    await act(() => store.update(set('page', 2), { history: 'push' }))
    act(() => history.back())
    act(() => void store.update(set('q', 'x'), LATER))
    expect(requests).toEqual([
      ['boots', 1],
      ['boots', 2],
      ['boots', 1],
    ])
  })

  it('keeps the old content, marked stale, while the component suspends on the new state', async () => {
    const { store, wrapper } = setUp('/p')
    const gate = Promise.withResolvers()
    let loading = gate.promise.then(() => (loading = undefined))
    function Rows() {
      const [{ page }, { stale }] = useSettledSearchParams(shop)
      if (page === 2 && loading) throw loading
      return `${page} ${stale}`
    }
    const { container } = render(
      <Mode>
        <Suspense fallback="fallback">{wrapper({ children: <Rows /> })}</Suspense>
      </Mode>,
    )
    await act(() => store.update(set('page', 2)))
    expect(container.textContent).toBe('1 true')
    await act(async () => gate.resolve())
    expect(container.textContent).toBe('2 false')
  })
})

it('renders once as it goes stale, and not for other names', async () => {
  const { store, mount } = setUp('/p?brand=a')
  const { result, renders } = mount(() => useSettledSearchParams(shop))
  const [first, status] = result.current
  await act(() => store.update(set('ref', 'x')))
  expect([renders(), status]).toEqual([1, { stale: false, issues: [], ready: true }])
  for (const q of ['a', 'ab', 'abc']) act(() => void store.update(set('q', q), LATER))
  expect([renders(), result.current[1].stale]).toEqual([2, true])
  await act(store.flush)
  expect(result.current).toMatchObject([{ q: 'abc' }, { stale: false }])
  expect(result.current[0].brand).toBe(first.brand)
})

it('is fresh again when the update is taken back', () => {
  const { store, mount } = setUp('/p?q=a')
  const { result } = mount(() => useSettledSearchParams(shop))
  for (const q of ['ab', 'a']) act(() => void store.update(set('q', q), LATER))
  expect(result.current[1].stale).toBe(false)
})

it("never gives one schema another's state", async () => {
  const { store, mount } = setUp('/p?n=1')
  const seen = []
  const { rerender } = mount((schema) => seen.push(useSettledSearchParams(schema)[0]), { initialProps: shop })
  await act(() => store.update(set('n', 2)))
  seen.length = 0
  rerender(defineSchema({ n: integer() }))
  expect([...new Set(seen)]).toEqual([{ n: 2 }])
})

it.runIf('Activity' in React)('stays with its page while an Activity hides it', async () => {
  const { history, wrapper } = setUp('/list?page=3')
  const app = (mode) => (
    <React.Activity mode={mode}>
      <Results />
    </React.Activity>
  )
  const { rerender, container } = render(app('visible'), { wrapper })
  await act(async () => (history.push('/other?page=9'), rerender(app('hidden'))))
  expect(container.textContent).toBe('3 false true')
  await act(async () => (history.push('/list?page=4'), rerender(app('visible'))))
  expect(container.textContent).toBe('4 false true')
})

it("hydrates from the server's state, even if the store has moved on", async () => {
  const { store, wrapper } = setUp('/p?page=2')
  const app = wrapper({ children: <Results /> })
  const html = renderToString(app)
  await store.update(set('page', 3))
  expect([html, await hydrate(html, app)]).toEqual(['<p>2 false true</p>', '<p>3 false true</p>'])
})

it("is never ready with a static page's empty query", async () => {
  history.replaceState(null, '', '/p?page=2')
  const seen = new Set()
  function Page() {
    const [{ page }, { ready }] = useSettledSearchParams(shop)
    seen.add(`${page} ${ready}`)
    return null
  }
  await hydrate('', <Page />)
  expect([...seen]).toEqual(['1 false', '2 true'])
})

it('reads a store built by hand, whose snapshot has no settled query', () => {
  const snapshot = { params: parse('page=4'), path: '/', ready: true, pending: true }
  const wrapper = wrapperOf({ getSnapshot: () => snapshot, watch: () => () => {}, refresh() {} })
  expect(render(<Results />, { wrapper }).container.textContent).toBe('4 false true')
})

describe('with defer: false', () => {
  it.each([
    ['a schema', () => useSettledSearchParams(shop, { defer: false })[0].page],
    ['no schema', () => Number(useSettledSearchParams({ defer: false })[0].get('page'))],
  ])('renders once for a click or Back, together with the live state, with %s', async (_, usePage) => {
    const { history, store, mount } = setUp('/p?page=1')
    const seen = []
    await act(async () => mount(() => seen.push([useSearchParams(shop)[0].page, usePage()])))
    await act(() => store.update(set('page', 2), { history: 'push' }))
    await act(async () => history.back())
    expect(seen).toEqual([
      [1, 1],
      [2, 2],
      [1, 1],
    ])
  })

  it('still waits for a debounce, and is stale meanwhile', async () => {
    const { store, mount } = setUp('/p')
    const { result, renders } = mount(() => useSettledSearchParams(shop, { defer: false }))
    for (const q of ['a', 'ab', 'abc']) await act(async () => void store.update(set('q', q), LATER))
    expect(result.current).toMatchObject([{ q: '' }, { stale: true }])
    await act(store.flush)
    expect(result.current).toMatchObject([{ q: 'abc' }, { stale: false }])
    expect(renders()).toBe(3)
  })

  it('never steps back when the option changes', async () => {
    const { store, mount } = setUp('/p?page=1')
    const seen = []
    const { rerender } = mount((defer) => seen.push(useSettledSearchParams(shop, { defer })[0].page), {
      initialProps: true,
    })
    for (const page of [2, 3, 4]) {
      rerender(page % 2 === 1)
      await act(() => store.update(set('page', page)))
    }
    expect(seen).toEqual(seen.toSorted())
    expect(seen.at(-1)).toBe(4)
  })

  it("hydrates from the server's state", async () => {
    const { store, wrapper } = setUp('/p?page=2')
    const Page = () => useSettledSearchParams(shop, { defer: false })[0].page
    const app = wrapper({ children: <Page /> })
    const html = renderToString(app)
    await store.update(set('page', 3))
    expect([html, await hydrate(html, app)]).toEqual(['2', '3'])
  })
})
