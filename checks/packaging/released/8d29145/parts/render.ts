import { act, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

/** Renders a page with one button, and clicks it. Gives the page's text before and after. */
export async function textAroundClick(page: ReactNode, written: () => Promise<unknown>): Promise<(string | null)[]> {
  const main = document.createElement('main')
  const root = createRoot(main)
  await act(async () => root.render(page))
  const before = main.textContent
  await act(async () => main.querySelector('button')?.click())
  await act(written)
  const after = main.textContent
  await act(async () => root.unmount())
  return [before, after]
}
