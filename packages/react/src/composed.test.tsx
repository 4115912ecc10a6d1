import { keep, remember } from '@querent/core/extensions'
import { decode } from '@querent/core/fp'
import { activeFilters, defineSchema, extendSchema, keysOf, pickSchema, prefixSchema } from '@querent/core/schema'
import { integer, list, range, sorting, text } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import { act, renderHook } from '@testing-library/react'
import * as React from 'react'
import { expect, it, onTestFinished } from 'vitest'
import { useSearchForm, useSearchHref, useSearchParams, useSettledSearchParams } from './index.ts'
import { createSearchCache } from './server/index.ts'
import { useTableState } from './tanstack-table/index.ts'
import { setUp, wrapperOf } from './testing/set-up.tsx'

const filters = defineSchema(
  { status: list(text()), total: range(integer(), { names: ['from', 'to'] }) },
  { writes: { status: { history: 'push' } } },
)
const orders = extendSchema(
  filters,
  { sort: sorting(['id']), page: integer({ default: 1 }) },
  { resets: { page: [...keysOf(filters), 'sort'] } },
)
const archived = prefixSchema(orders, 'old.')
const panel = pickSchema(archived, keysOf(filters))

it('keeps two tables apart, and renders only the one that changes', async () => {
  const { history, mount } = setUp('/?page=2&old.page=3')
  const [current, old] = [orders, archived].map((schema) =>
    mount(() => useTableState(schema, { sorting: 'sort', page: 'page' })),
  )
  await act(async () => old.result.current.onSortingChange([{ id: 'id', desc: true }]))
  expect(history.url).toBe('/?page=2&old.sort=-id')
  expect(old.result.current.state.pagination.pageIndex).toBe(0)
  expect(current.renders()).toBe(1)
})

it("writes a pick's form, links and chips by the whole schema's resets and writes", async () => {
  const { history, mount } = setUp('/?old.status=paid&old.page=3')
  const { result } = mount(() => ({
    form: useSearchForm(panel),
    href: useSearchHref(panel),
    hook: useSearchParams(panel),
  }))
  expect(result.current.href(panel.reset())).toBe('/')

  await act(async () => result.current.form.set({ total: { min: '5', max: '' } }))
  expect(history.url).toBe('/?old.status=paid&old.from=5')
  const [state, update] = result.current.hook
  await act(() => update(activeFilters(panel, state).map(({ remove }) => remove)))
  expect(history.url).toBe('/')
  await act(async () => history.back())
  expect(result.current.form.values).toEqual({ status: ['paid'], total: { min: 5, max: null } })
})

it('keeps the state of a schema that is composed in each render, and ignores the keys that it left out', async () => {
  const { store, mount } = setUp('/?old.status=paid&old.from=5')
  const compose = () => pickSchema(prefixSchema(orders, 'old.'), keysOf(filters))
  const { result, rerender, renders } = mount(() => [
    useSearchParams(compose())[0],
    useSettledSearchParams(compose())[0],
  ])
  const [live, settled] = result.current
  rerender()
  await act(() => store.update(archived.set({ page: 2 })))
  expect(result.current[0]).toBe(live)
  expect(result.current[1]).toBe(settled)
  expect(renders()).toBe(2)
})

it("remembers and keeps a composed schema's own names", async () => {
  onTestFinished(() => localStorage.clear())
  const history = memoryHistory('/orders?from=1')
  const extensions = [remember(panel, { path: '/orders' }), keep(pickSchema(archived, ['sort']))]
  const wrapper = wrapperOf(createStore(history, { extensions }))
  const { result } = renderHook(() => useSearchParams(archived), { wrapper })
  const state = { status: [], total: { min: 5, max: null }, sort: [{ by: 'id', direction: 'asc' }], page: 1 }

  await act(() => result.current[1]({ ...state, page: 2 }))
  expect(localStorage.getItem('querent:/orders')).toBe('old.from=5')
  await act(async () => history.push('/home'))
  await act(async () => history.push('/orders'))
  expect(result.current[0]).toEqual(state)
})

it.runIf('cache' in React)('reads a request on a server, without the issues of keys that were left out', async () => {
  const request = new Request('https://shop.example/?status=open&old.status=paid&old.page=x')
  const state = { status: ['paid'], total: null }
  expect(await createSearchCache(panel).load(request)).toEqual(state)
  expect(decode(panel)(request)).toMatchObject({ right: state })
  expect(decode(archived)(request)).toMatchObject({ left: [{ key: 'page', name: 'old.page' }] })
})
