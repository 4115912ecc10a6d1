// @vitest-environment jsdom
// Runs each difference that docs/from-nuqs.md names on both libraries, and then the page's own way round it.
import { defineSchema } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import { SearchParamsProvider, useSearchParams } from '@querent/react'
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { debounce, parseAsArrayOf, parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { Heading } from './out/docs/from-nuqs.md/Heading.tsx'
import { PageInput } from './out/docs/from-nuqs.md/PageInput.tsx'
import { Search } from './out/docs/from-nuqs.md/Search.tsx'
import { shop } from './out/docs/from-nuqs.md/shop.ts'
import { tags } from './out/docs/from-nuqs.md/tags.ts'
import { throttle } from './out/docs/from-nuqs.md/throttle.ts'

const parsers = {
  q: parseAsString.withDefault('').withOptions({ limitUrlUpdates: debounce(300) }),
  tags: parseAsArrayOf(parseAsString),
  page: parseAsInteger.withDefault(1),
}

function withNuqs(searchParams = '') {
  const queries = []
  const onUrlUpdate = ({ queryString }) => queries.push(queryString)
  const wrapper = withNuqsTestingAdapter({ searchParams, onUrlUpdate, hasMemory: true })
  const { result } = renderHook(() => useQueryStates(parsers), { wrapper })
  return { queries, state: () => result.current[0], update: (patch) => act(() => void result.current[1](patch)) }
}

function withQuerent(query = '', page = null) {
  const history = memoryHistory(`/${query}`)
  const store = createStore(history)
  const queries = []
  history.subscribe(() => queries.push(history.url.slice(1)))
  const wrapper = ({ children }) => (
    <SearchParamsProvider store={store}>
      {children}
      {page}
    </SearchParamsProvider>
  )
  const { result } = renderHook(() => useSearchParams(shop), { wrapper })
  const update = (patch, options) => act(() => void result.current[1](patch, options))
  return { queries, state: () => result.current[0], update }
}

const pass = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds))
const type = (value) => fireEvent.change(screen.getByRole('textbox'), { target: { value } })

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

it.each([
  [2.6, '?page=3'],
  ['2', '?page=2'],
])('throws for the integer %j, which nuqs coerces', async (page, written) => {
  const nuqs = withNuqs()
  nuqs.update({ page })
  await pass(100)
  expect(nuqs.queries).toEqual([written])
  expect(() => withQuerent().update({ page })).toThrow('page: expected an integer')
})

it('takes text in a form, and has a message for what is no integer', async () => {
  const { queries } = withQuerent('', <PageInput />)
  type('2')
  await pass(100)
  type('2.6')
  await pass(100)
  expect(queries).toEqual(['?page=2'])
  expect(screen.getByRole('textbox').title).toContain('expected an integer')
})

it('freezes a list that nuqs lets code change', () => {
  expect(withNuqs('?tags=b,a').state().tags.sort()).toEqual(['a', 'b'])
  const frozen = withQuerent('?tags=b,a').state().tags
  expect(() => frozen.sort()).toThrow(TypeError)
  expect(frozen.toSorted()).toEqual(['a', 'b'])
})

it('reads an absent list as [], or as null through convert', () => {
  expect([withNuqs().state().tags, withQuerent().state().tags]).toEqual([null, []])
  const schema = defineSchema({ tags })
  expect([schema.read('').tags, schema.read('tags=a,b').tags]).toEqual([null, ['a', 'b']])
  for (const none of [null, []]) expect(String(schema.canonical('tags=a').pipe(schema.set({ tags: none })))).toBe('')
})

it('writes a waiting search with the next click, where nuqs leaves it waiting', async () => {
  const both = [withNuqs(), withQuerent()]
  for (const { update } of both) update({ q: 'boots' })
  await pass(10)
  for (const { update } of both) update({ page: 2 })
  await pass(100)
  expect(both.map(({ queries }) => queries)).toEqual([['?page=2'], ['?q=boots&page=2']])
  await pass(1000)
})

it("keeps a manual form's text out of the URL until it is submitted", async () => {
  const { queries, update } = withQuerent('', <Search />)
  type('boots')
  update({ page: 2 })
  await pass(1000)
  fireEvent.submit(screen.getByRole('textbox').form)
  await pass(10)
  expect(queries).toEqual(['?page=2', '?page=2&q=boots'])
})

it("never shows a static page's defaults to a component that waits for ready", () => {
  history.replaceState(null, '', '/?page=3')
  const container = document.createElement('div')
  container.innerHTML = renderToString(<Heading />)
  expect(container.textContent).toBe('Loading…')
  render(<Heading />, { container, hydrate: true })
  expect(container.textContent).toBe('Page 3')
})

it('writes once in each slot of the throttle, and ends on the last value', async () => {
  const { queries, update } = withQuerent()
  const slowly = throttle(500)
  for (let page = 2; page <= 31; page++) {
    update({ page }, slowly())
    await pass(40)
  }
  await pass(500)
  expect(queries).toEqual(['?page=2', '?page=14', '?page=26', '?page=31'])
})
