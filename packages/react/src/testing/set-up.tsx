import { createStore, memoryHistory } from '@querent/core/store'
import { act, cleanup, renderHook } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { afterEach, expect, onTestFinished, vi } from 'vitest'
import { SearchParamsProvider } from '../index.ts'

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
afterEach(cleanup)

export const wrapperOf =
  (store) =>
  ({ children }) => <SearchParamsProvider store={store}>{children}</SearchParamsProvider>

export function setUp(url) {
  const history = memoryHistory(url)
  const store = createStore(history)
  const wrapper = wrapperOf(store)
  /** Renders a hook, and counts its renders. */
  function mount(useHook, options) {
    const spy = vi.fn(useHook)
    return { ...renderHook(spy, { wrapper, ...options }), renders: () => spy.mock.calls.length }
  }
  return { history, store, wrapper, mount }
}

/** Hydrates the HTML, which must match, and returns what it has become. */
export async function hydrate(html, app) {
  const container = Object.assign(document.createElement('div'), { innerHTML: html })
  const onRecoverableError = vi.fn()
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }))
  onTestFinished(() => act(() => root.unmount()))
  expect(onRecoverableError).not.toHaveBeenCalled()
  return container.innerHTML
}
