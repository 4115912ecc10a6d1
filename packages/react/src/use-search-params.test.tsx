import { append, set, toggle } from '@querent/core'
import { defineSchema, instant, integer, list, range, text } from '@querent/core/schema'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import * as React from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { SearchParamsProvider, useSearchParam, useSearchParams } from './index.ts'
import { setUp } from './testing/set-up.tsx'

const { StrictMode, Suspense, startTransition, useEffect, useRef, useState } = React

const shop = defineSchema({
  q: text({ default: '' }),
  brand: list(text()),
  price: range(integer()),
  page: integer({ min: 1, default: 1 }),
})

it("refuses a provider without a store, and points to the routers' providers", () => {
  expect(() => renderToString(<SearchParamsProvider />)).toThrow(
    /expected the prop store.*@querent\/react\/react-router/,
  )
})

describe('without a schema', () => {
  it('shows an update at once, and follows Back', async () => {
    const { history, mount } = setUp('/p?t=a')
    const { result } = mount(() => useSearchParams())
    let written
    act(() => void (written = result.current[1](toggle('t', 'b'), { history: 'push' })))
    expect([result.current[0].getAll('t'), history.url]).toEqual([['a', 'b'], '/p?t=a'])
    expect(await act(() => written)).toEqual({ status: 'written' })
    act(() => history.back())
    expect(result.current[0].getAll('t')).toEqual(['a'])
  })

  it("uses the hook's latest options as defaults, with one update function", async () => {
    const { history, wrapper } = setUp('/p')
    const { result, rerender } = renderHook((options) => useSearchParams(options), { wrapper, initialProps: {} })
    const [, update] = result.current
    rerender({ history: 'push' })
    await act(() => update([set('a', 1)]))
    await act(() => update(set('a', 2), { history: 'replace' }))
    expect([history.url, history.length, result.current[1]]).toEqual(['/p?a=2', 2, update])
  })

  it('shares one store on the address bar when there is no provider, across copies of the package', async () => {
    window.history.replaceState(null, '', '/p?a=1')
    vi.resetModules()
    const copy = await import('./index.ts')
    const one = renderHook(() => useSearchParams())
    const other = renderHook(() => copy.useSearchParams())
    await act(() => Promise.all([one.result.current[1](set('b', 2)), other.result.current[1](set('c', 3))]))
    expect(location.search).toBe('?a=1&b=2&c=3')
    expect(other.result.current[0]).toBe(one.result.current[0])
  })

  it('applies each update once under StrictMode, and may write while mounting', async () => {
    const { history, store, wrapper } = setUp('/p')
    function Counter() {
      const [params, update] = useSearchParams()
      const wrote = useRef(false)
      useEffect(() => {
        if (!wrote.current) void update(append('n', 'mount'))
        wrote.current = true
      }, [update])
      return <button onClick={() => update(append('n', 'click'))}>{params.toString()}</button>
    }
    render(<StrictMode>{wrapper({ children: <Counter /> })}</StrictMode>)
    fireEvent.click(screen.getByRole('button'))
    await act(store.flush)
    expect([screen.getByRole('button').textContent, history.url]).toEqual(['n=mount&n=click', '/p?n=mount&n=click'])
  })

  it('commits no mix of old and new values when the store changes during a transition', async () => {
    const { store, wrapper } = setUp('/p?n=1')
    let release
    let loading = new Promise((resolve) => (release = resolve)).then(() => (loading = undefined))
    const commits = []
    function Reader({ suspends }) {
      const [params] = useSearchParams()
      useEffect(() => void commits.push(document.body.textContent))
      if (suspends && loading) throw loading
      return params.get('n')
    }
    function App() {
      const [open, setOpen] = useState(false)
      return (
        <Suspense>
          <button aria-label="Open" onClick={() => startTransition(() => setOpen(true))} />
          <Reader />
          {open && [<Reader key="early" />, <Reader key="late" suspends />]}
        </Suspense>
      )
    }
    render(<App />, { wrapper })
    await act(async () => fireEvent.click(screen.getByRole('button')))
    await act(() => store.update(set('n', 2)))
    await act(async () => release())
    expect([...new Set(commits)]).toEqual(['1', '2', '222'])
  })
})

describe('with a schema', () => {
  it('takes patches and updates', async () => {
    const { history, mount } = setUp('/p?ref=x')
    const { result } = mount(() => useSearchParams(shop))
    await act(() =>
      Promise.all([result.current[1]({ q: 'a b', page: 2 }), result.current[1](shop.toggle('brand', 'x'))]),
    )
    expect(result.current[0]).toEqual({ q: 'a b', brand: ['x'], price: null, page: 2 })
    expect(history.url).toBe('/p?ref=x&q=a+b&page=2&brand=x')
    expect(() => result.current[1]({ page: 0 })).toThrow(/^page: /)
  })

  it('renders one of a hundred components for one change, once', async () => {
    const { store, mount } = setUp('/p')
    const hooks = Array.from({ length: 100 }, (_, index) => mount(() => useSearchParam(`n${index}`, integer())))
    await act(() => store.update(set('n7', 1)))
    expect(hooks.map(({ renders }) => renders())).toEqual(hooks.map((_, index) => (index === 7 ? 2 : 1)))
  })

  it('keeps the identity of unchanged fields, across Back and Forward too', async () => {
    const { history, mount } = setUp('/p?brand=a&price=1..2')
    const { result, renders } = mount(() => useSearchParams(shop))
    const [first, update] = result.current
    await act(() => update({ page: 2 }, { history: 'push' }))
    for (const move of [history.back, history.forward]) {
      act(move)
      expect(result.current[0].brand).toBe(first.brand)
      expect(result.current[0].price).toBe(first.price)
    }
    act(() => history.push('/other?price=1..2&page=2&brand=a&ref=x'))
    expect([renders(), result.current[1]]).toEqual([4, update])
  })

  it('renders for pending only a component that reads it', async () => {
    const { store, mount } = setUp('/p')
    const reader = mount(() => useSearchParams(shop)[2].pending)
    const other = mount(() => useSearchParams(shop)[2].ready)
    act(() => void store.update(set('ref', 'x'), { debounce: 60_000 }))
    expect(reader.result.current).toBe(true)
    await act(store.flush)
    expect([reader.result.current, reader.renders(), other.renders()]).toEqual([false, 3, 1])
  })

  it('reports issues, also when the state stays the same', () => {
    const { history, mount } = setUp('/p?page=12abc')
    const { result } = mount(() => useSearchParams(shop))
    expect(result.current[2].issues).toMatchObject([{ key: 'page', text: '12abc' }])
    act(() => history.replace('/p'))
    expect(result.current[2].issues).toEqual([])
  })

  it('works with a schema written inline, and does not loop', async () => {
    const { mount } = setUp('/p?t=a')
    const { result, rerender, renders } = mount(() =>
      useSearchParams(defineSchema({ t: list(text()), at: instant({ default: new Date(0) }), n: integer() })),
    )
    const [first, update] = result.current
    rerender()
    expect(result.current[0]).toBe(first)
    await act(() => update({ n: 1 }))
    expect(result.current[0].t).toBe(first.t)
    expect(result.current[0].at).toBe(first.at)
    expect(renders()).toBe(3)
  })
})

describe('useSearchParam', () => {
  it('sets a value, a function of the latest value, or null', async () => {
    const { history, mount } = setUp('/p')
    const { result } = mount(() => useSearchParam('page', integer({ default: 1 }), { history: 'push' }))
    const [, setPage] = result.current
    await act(() => Promise.all([setPage(5), setPage((page) => page + 1), setPage((page) => page + 1)]))
    expect([result.current[0], history.url]).toEqual([7, '/p?page=7'])
    await act(() => setPage(null, { history: 'replace' }))
    expect([result.current, history.url, history.length]).toEqual([[1, setPage], '/p', 2])
  })

  it('follows a name that changes, to any name', async () => {
    const { history, wrapper } = setUp('/p?a=1&__proto__=2')
    const { result, rerender } = renderHook((name) => useSearchParam(name, integer()), { wrapper, initialProps: 'a' })
    const [, setValue] = result.current
    rerender('__proto__')
    expect(result.current[0]).toBe(2)
    await act(() => setValue(3))
    expect(history.url).toBe('/p?a=1&__proto__=3')
  })
})

describe('a page that is left', () => {
  function Page() {
    const [category, setCategory] = useSearchParam('cat', text())
    useEffect(() => () => void setCategory(null), [setCategory])
    return category
  }

  it('may clean up its own query', async () => {
    const { history, store, wrapper } = setUp('/a?cat=red')
    render(<Page />, { wrapper }).unmount()
    await store.flush()
    expect(history.url).toBe('/a')
  })

  it("cannot clean up the next page's", async () => {
    const { history, store, wrapper } = setUp('/a?cat=red')
    const { rerender } = render(<Page />, { wrapper })
    act(() => (history.push('/b?cat=blue'), rerender(null)))
    await store.flush()
    expect(history.url).toBe('/b?cat=blue')
  })

  it.runIf('Activity' in React)('keeps its own query while an Activity hides it', async () => {
    const { history, wrapper } = setUp('/list?p=3')
    let setPage
    function List() {
      const [page, setter] = useSearchParam('p', integer())
      useEffect(() => void (setPage = setter))
      return <p>{page}</p>
    }
    const app = (mode) => (
      <React.Activity mode={mode}>
        <List />
      </React.Activity>
    )
    const { rerender, container } = render(app('visible'), { wrapper })
    await act(async () => (history.push('/other?p=9'), rerender(app('hidden'))))
    expect([await setPage(5), container.textContent]).toEqual([{ status: 'cancelled' }, '3'])
    await act(async () => (history.push('/list?p=4'), rerender(app('visible'))))
    expect(container.textContent).toBe('4')
  })
})
