import type { Update } from '@querent/core'
import type { Issue } from '@querent/core/schema'
import { shop } from './schema.ts'

/** Where the page differs from what its link asked for. */
export function noticesOf(issues: readonly Issue[], asked: number, shown: number): string[] {
  const notices = new Set(issues.map(({ message }) => message))
  if (asked > shown) notices.add(`page: there is no page ${asked}, so this is the last one`)
  return [...notices]
}

/** Writing the state back replaces whatever could not be read. */
export function tidyLink(shown: number): Update {
  return shop.set((state) => ({ ...state, page: shown }))
}
