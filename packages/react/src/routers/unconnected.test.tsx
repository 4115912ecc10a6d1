import { set } from '@querent/core'
import { createBrowserHistory } from '@tanstack/react-router'
import { act, renderHook } from '@testing-library/react'
import { expect, it, onTestFinished, vi } from 'vitest'
import { useSearchParams } from '../index.ts'
import { isReactRouter6, reactRouter } from './testing/react-router.ts'

it.each([
  ['no router', () => () => {}, []],
  [
    'React Router',
    () => reactRouter.createBrowserRouter([{ path: '*' }]).dispose,
    // 6.4 leaves no mark on the first history entry.
    isReactRouter6 ? [] : ['@querent/react/react-router'],
  ],
  ['TanStack Router', () => createBrowserHistory().destroy, ['@querent/react/tanstack-router']],
])('warns once of a router that a hook with no provider writes past: %s', async (_, startRouter, entries) => {
  delete window[Symbol.for('querent.store')]
  history.replaceState(null, '', '/')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  onTestFinished(startRouter())

  const { result, unmount } = renderHook(() => useSearchParams())
  for (const page of [1, 2]) await act(() => result.current[1](set('page', page)))
  unmount()
  expect(warn.mock.calls).toEqual(entries.map((entry) => [expect.stringContaining(entry)]))
})
