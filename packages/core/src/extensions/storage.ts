// An item is query text. Several `remember`s may share one, each with its own names.
import { empty, parse, type SearchParams } from '../params/index.ts'
import { only, type NameTest } from '../store/seam/index.ts'

/** What is used of `Storage`, described so that these types need no DOM library. */
export interface WebStorage {
  getItem(name: string): string | null
  setItem(name: string, text: string): void
  removeItem(name: string): void
}

/** Storage that is denied or corrupt must not break the page. */
export function readItem(storage: () => WebStorage, item: string): SearchParams {
  try {
    return parse(storage().getItem(item) ?? '')
  } catch {
    return empty
  }
}

/** Puts `text` in place of the item's pairs that are `own`. */
export function writeItem(storage: () => WebStorage, item: string, isOwn: NameTest, text: string): void {
  const others = `${only(readItem(storage, item), (name) => !isOwn(name))}`
  try {
    // Remove the old text first. If storage is full the new text is lost, but outdated filters do not come back.
    if (others) storage().setItem(item, others)
    else storage().removeItem(item)
    if (text) storage().setItem(item, others ? [others, text].sort().join('&') : text)
  } catch {
    // Storage is denied or full, and the page works without the memory.
  }
}
