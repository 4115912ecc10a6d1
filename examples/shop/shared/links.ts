import { format, updateUrl, type SearchParams, type Update } from '@querent/core'

export const FRAMEWORKS = [
  { name: 'React', path: '/react/' },
  { name: 'Vue', path: '/vue/' },
] as const

/** The address of `path` with this query, after the updates. */
export function linkTo(path: string, params: SearchParams, ...updates: Update[]): string {
  return updateUrl(`${path}?${format(params)}`, ...updates)
}

/** With a modifier key, a click asks the browser for a new tab, a new window or a download. */
export function isPlainClick(event: Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>): boolean {
  return !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
}
