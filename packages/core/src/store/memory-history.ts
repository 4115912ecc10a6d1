import { urlText, type UrlLike } from '../params/url.ts'
import { splitUrl, withQuery } from '../params/url-parts.ts'
import type { Adapter } from './adapter.ts'

/** A history without a browser. Its methods are what the user and other code do to a real one. */
export interface MemoryHistory extends Adapter {
  /** The current entry's URL. */
  readonly url: string
  /** The number of entries. */
  readonly length: number
  /** Adds an entry, and drops those ahead. A URL that starts with `?` or `#` is relative to the current one. */
  push(url: string): void
  /** Changes the current entry. */
  replace(url: string): void
  back(): void
  forward(): void
}

interface HistoryEntry {
  url: string
}

/**
 * The adapter for tests and servers.
 *
 * @example
 * const history = memoryHistory('/shop?page=1')
 * const store = createStore(history)
 * await store.update(set('page', 2), { history: 'push' })
 * history.back()
 * store.get().get('page') // => '1'
 */
export function memoryHistory(initialUrl: UrlLike = '/'): MemoryHistory {
  const behind: HistoryEntry[] = []
  const ahead: HistoryEntry[] = []
  let current: HistoryEntry = { url: resolve(initialUrl, '/') }
  let traversed = false
  const listeners = new Set<() => void>()

  function notify(): void {
    for (const listener of listeners) listener()
  }

  function move(from: HistoryEntry[], to: HistoryEntry[]): void {
    const entry = from.pop()
    if (!entry) return
    to.push(current)
    current = entry
    traversed = from === ahead || from === behind
    notify()
  }

  const history: MemoryHistory = {
    get url() {
      return current.url
    },
    get length() {
      return behind.length + 1 + ahead.length
    },
    push(url) {
      const entry = { url: resolve(url, current.url) }
      ahead.length = 0
      move([entry], behind)
    },
    replace(url) {
      current.url = resolve(url, current.url)
      traversed = false
      notify()
    },
    back: () => move(behind, ahead),
    forward: () => move(ahead, behind),
    read: () => ({ ...splitUrl(current.url), entry: current, index: behind.length, traversed }),
    write: (query, navigation) => history[navigation.history](withQuery(current.url, query)),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
  return history
}

function resolve(target: UrlLike, base: string): string {
  const url = urlText(target)
  const { path, query } = splitUrl(base)
  if (url.startsWith('#')) return withQuery(path, query) + url
  return url === '' || url.startsWith('?') ? path + url : url
}
