import { set } from '@querent/core'
import { defineSchema, integer, list, range, text } from '@querent/core/schema'
import { act, fireEvent, render, screen } from '@testing-library/react'
import * as React from 'react'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'
import { useSearchForm } from './index.ts'
import { hydrate, setUp } from './testing/set-up.tsx'

const shop = defineSchema({ size: integer({ min: 10, default: 10 }), brand: list(text()), price: range(integer()) })

function Size({ options }) {
  const { values, errors, set, revert } = useSearchForm(shop, options)
  return (
    <label>
      <input
        value={values.size}
        onChange={(event) => set({ size: event.target.value })}
        onBlur={() => revert('size')}
      />
      {errors.size}
    </label>
  )
}

it('keeps what is typed under StrictMode, writes what is valid, and shows the state on blur', async () => {
  const { history, store, wrapper } = setUp('/p?size=17')
  const { container } = render(<React.StrictMode>{wrapper({ children: <Size /> })}</React.StrictMode>)
  const input = screen.getByRole('textbox')
  const seen = []
  for (const value of ['', '2', '25', '25.']) {
    fireEvent.change(input, { target: { value } })
    await act(store.flush)
    seen.push([input.value, history.url, !!container.textContent])
  }
  expect(seen).toEqual([
    ['', '/p', false],
    ['2', '/p', true],
    ['25', '/p?size=25', false],
    ['25.', '/p?size=25', true],
  ])
  fireEvent.blur(input)
  expect([input.value, container.textContent]).toEqual(['25', ''])
})

it('renders once for an entry, and not for other names or as the URL follows', async () => {
  const { store, mount } = setUp('/p')
  const { result, renders } = mount(() => useSearchForm(shop))
  const first = result.current
  await act(() => store.update(set('ref', 'x')))
  act(() => first.set({ size: '12' }))
  await act(store.flush)
  expect([renders(), result.current]).toEqual([2, { ...first, values: { ...first.values, size: '12' } }])
  expect(result.current.values.price).toBe(first.values.price)
})

it('applies what was set in the same event, with the latest options and an inline schema', async () => {
  const { history, mount } = setUp('/p')
  const { result, rerender } = mount((options) => useSearchForm(defineSchema({ n: list(integer()) }), options))
  const { set, apply } = result.current
  rerender({ manual: true, history: 'push' })
  act(() => set({ n: ['1'] }))
  expect(result.current).toMatchObject({ values: { n: ['1'] }, dirty: true })
  await act(() => (set({ n: ['1', '2'] }), apply()))
  expect([history.url, history.length, result.current.dirty]).toEqual(['/p?n=1&n=2', 2, false])
})

it('has a message for each invalid end of a range', () => {
  const { result } = setUp('/p').mount(() => useSearchForm(shop))
  const none = result.current.endErrors
  act(() => result.current.set({ price: { min: '1', max: 'x' } }))
  expect(result.current.endErrors).toEqual({ price: { max: 'price.max: expected an integer, got "x"' } })
  act(() => result.current.revert())
  expect(result.current.endErrors).toBe(none)
  expect(none).toEqual({})
})

it('shows in one form what another wrote', () => {
  const { mount } = setUp('/p')
  const [one, other] = [1, 2].map(() => mount(() => useSearchForm(shop)).result)
  act(() => one.current.set({ size: '2' }))
  act(() => other.current.set({ size: '033' }))
  expect([one.current.values.size, one.current.errors, other.current.values.size]).toEqual([33, {}, '033'])
})

it("cannot write to the next page's query", async () => {
  const { history, store, mount } = setUp('/a')
  const { result, unmount } = mount(() => useSearchForm(shop))
  unmount()
  history.push('/b?size=20')
  result.current.set({ size: 30 })
  expect([await result.current.apply(), store.get().toString()]).toEqual([{ status: 'cancelled' }, 'size=20'])
})

it("hydrates from the server's state, even if the store has moved on", async () => {
  const { store, wrapper } = setUp('/p?size=20')
  const app = wrapper({ children: <Size /> })
  const html = renderToString(app)
  await store.update(set('size', 30))
  expect(html).toContain('value="20"')
  expect(await hydrate(html, app)).toContain('value="30"')
})
