import { withQuery } from '@querent/core/binding'
import type { Address } from '@querent/core/store'

// Next keeps in each entry's state what it rendered there, and shows that again on Back and Forward. An entry that we
// make starts with a copy of the last one's.

/**
 * Marks an entry whose query the server has yet to render. After that render Next drops all state that is not its own,
 * and so this mark too.
 */
const UNSERVED = '__querentUnserved'

export function isUnserved(): boolean {
  return !!history.state?.[UNSERVED]
}

/** Whether the server saw no query for this entry's content, as for any static page. Next 16 says so. */
export function isRenderedBare(): boolean {
  return history.state?.__PRIVATE_NEXTJS_INTERNALS_TREE?.renderedSearch === ''
}

let isNewDocument = true

/**
 * Takes the mark off the entry that this document was loaded for, which the server has just rendered. When a request
 * fails, Next loads its URL as a document, and the entry keeps its state: with the mark, we would ask again for ever.
 */
export function unmarkFirstEntry(): void {
  if (isNewDocument && isUnserved()) history.replaceState({ ...history.state, [UNSERVED]: false }, '')
  isNewDocument = false
}

interface EntryOptions {
  readonly mode?: 'push' | 'replace'
  /** Whether Next is to hear of it. It then discards whatever it is loading. */
  readonly tell?: boolean
  readonly unserved?: boolean
}

/** Puts a query in the address bar. */
export function writeEntry(query: string, { mode = 'replace', tell, unserved }: EntryOptions): void {
  const url = withQuery(location.href, query)
  // Next takes a history call whose state has `__NA` for one of its own, and ignores it.
  history[`${mode}State`]({ ...history.state, ...(unserved && { [UNSERVED]: true }), __NA: !tell }, '', url)
}

/** The address bar, with its entry's state. */
export interface Entry extends Address {
  readonly state: Readonly<Record<string, unknown>> | null
}

/** Undoes a commit in which Next has changed the entry's query, or taken the entry for rendered. */
export function restoreEntry(before: Entry, now: Address): void {
  if (now.query === before.query && isUnserved() === !!before.state?.[UNSERVED]) return
  history.replaceState({ ...before.state, __NA: true }, '', withQuery(location.href, before.query))
}

/** Undoes what a navigation does beside rendering: it drops the app's own state, and in 16.2 repeats the fragment. */
export function mendEntry({ state, fragment = '' }: Entry): void {
  const lost = Object.entries(state ?? {}).filter(([key]) => key !== UNSERVED && !(key in history.state))
  const moved = location.hash !== fragment
  if (lost.length === 0 && !moved) return
  const url = location.origin + location.pathname + location.search + fragment
  history.replaceState({ ...history.state, ...Object.fromEntries(lost), __NA: !moved }, '', url)
}
