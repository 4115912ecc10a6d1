import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, vi } from 'vitest'

/**
 * Renders in StrictMode on React's real scheduler, since `act` hides the order in which transitions commit. A console
 * error fails the test.
 */
export function mount(app: ReactNode) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
  const consoleError = vi.spyOn(console, 'error')
  const element = document.body.appendChild(document.createElement('div'))
  const root = createRoot(element)
  root.render(<StrictMode>{app}</StrictMode>)

  onTestFinished(() => {
    root.unmount()
    element.remove()
    const errors = [...consoleError.mock.calls]
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    history.replaceState(null, '', '/')
    expect(errors).toEqual([])
  })
  return { element, scrollTo, unmount: () => root.unmount() }
}

export const eventually = <T,>(read: () => T) => expect.poll(read, { interval: 5, timeout: 20_000 })

/** A promise that the test resolves. */
export function createGate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}
