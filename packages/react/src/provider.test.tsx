import { createStore, memoryHistory } from '@querent/core/store'
import { renderHook } from '@testing-library/react'
import * as react from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { StoreContext } from './context.ts'
import { SearchParamsProvider } from './provider.tsx'

test("a hook from another copy of the package finds this copy's provider", async () => {
  vi.resetModules()
  const copy = await import('./index.ts')
  expect(copy.SearchParamsProvider).not.toBe(SearchParamsProvider)

  const store = createStore(memoryHistory('/?from=provider'))
  const { result } = renderHook(() => copy.useSearchParams(), {
    wrapper: ({ children }) => <SearchParamsProvider store={store}>{children}</SearchParamsProvider>,
  })
  expect(result.current[0].get('from')).toBe('provider')
})

test('a copy that runs on another React has a context of its own', async () => {
  vi.resetModules()
  vi.doMock('react', () => ({ ...react, createContext: (value: unknown) => react.createContext(value) }))
  onTestFinished(() => void vi.doUnmock('react'))
  const copy = await import('./context.ts')
  expect(copy.StoreContext).not.toBe(StoreContext)
})
