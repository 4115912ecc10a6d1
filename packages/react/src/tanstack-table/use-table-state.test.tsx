import { defineSchema, integer, text } from '@querent/core/schema'
import { createStore, memoryHistory } from '@querent/core/store'
import { act, renderHook } from '@testing-library/react'
import { StrictMode, type ReactNode } from 'react'
import { expect, test, vi } from 'vitest'
import { SearchParamsProvider } from '../index.ts'
import { useTableState } from './index.ts'

const shop = defineSchema({ tab: text(), width: integer(), page: integer({ default: 1 }) })

function render() {
  const history = memoryHistory('/?page=3')
  const store = createStore(history)
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <SearchParamsProvider store={store}>{children}</SearchParamsProvider>
    </StrictMode>
  )
  const hook = vi.fn(() =>
    useTableState(shop, { page: 'page', columnFilters: { width: 'width' } }, { history: 'push' }),
  )
  return { history, store, hook, ...renderHook(hook, { wrapper }) }
}

test('renders only for the keys that are mapped', async () => {
  const { store, hook, result } = render()
  hook.mockClear()
  await act(() => store.update(shop.set({ tab: 'b' })))
  expect(hook).not.toHaveBeenCalled()
  await act(() => store.update(shop.set({ page: 4 })))
  expect(result.current.state.pagination.pageIndex).toBe(3)
})

test('renders for text that the URL cannot hold', () => {
  const { result } = render()
  act(() => result.current.onColumnFiltersChange([{ id: 'width', value: '-' }]))
  expect(result.current.state.columnFilters).toEqual([{ id: 'width', value: '-' }])
})

test('writes with its options', async () => {
  const { history, store, result } = render()
  act(() => result.current.onPaginationChange({ pageIndex: 0, pageSize: 10 }))
  await act(store.flush)
  expect(history.url).toBe('/')
  act(() => history.back())
  expect(result.current.state.pagination.pageIndex).toBe(2)
})
