import type { Update } from '@querent/core'
import type { Issue } from '@querent/core/schema'
import type { Results } from './results.ts'
import { shop } from './schema.ts'

/** Where the page differs from what its link asked for. */
export function noticesOf(issues: readonly Issue[], results: Results | undefined): string[] {
  // A message starts with the state's key, such as `inStock`, but the reader knows the link's name, `stock`.
  const notices = new Set(issues.map(({ key, name, message }) => name + message.slice(key.length)))
  if (results && results.askedPage > results.page) {
    notices.add(`page: there is no page ${results.askedPage}, so this is the last one`)
  }
  return [...notices]
}

/** Writing the state back replaces whatever could not be read. */
export function tidyLink(results: Results | undefined): Update {
  return shop.set((state) => (state.page === results?.askedPage ? { ...state, page: results.page } : state))
}
