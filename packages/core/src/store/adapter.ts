/** Where a router is. */
export interface Address {
  /** Names the page. The store only compares it, so it may leave out the base path. */
  readonly path: string
  /** The query as it is written, without its `?`. */
  readonly query: string
  /** The fragment, in any spelling. With it, a navigation that changes nothing else cancels no update. */
  readonly fragment?: string | undefined
  /**
   * Any value that changes on Back, Forward and someone else's push, and stays the same on a replace and on a
   * `popstate` that only echoes a write. It may change on the store's own pushes or not. Without it, a new query at the
   * end of the phase `leaving` counts as a push, and any other as a replace.
   */
  readonly entry?: unknown
  /**
   * The entry's place in the history, from any start. Without it, the option `back` does not go Back after someone
   * else has.
   */
  readonly index?: number | undefined
  /** Whether Back or Forward led to this address. Extensions add nothing to one that they did. */
  readonly traversed?: boolean | undefined
  /**
   * Left out while the router is at rest, or busy only with the store's own write. In every phase writes wait, so a
   * phase that is not `unsure` must end when its navigation arrives, is refused or fails.
   * - `unknown`: the real query is not known yet. Updates wait for it before they run.
   * - `leaving`: Back, Forward, someone else's push or a change of path has started.
   * - `busy`: any other navigation has started, or one whose kind shows only when it arrives.
   */
  readonly phase?: 'unknown' | 'leaving' | 'busy' | undefined
  /** Says that the phase may never end, as for a link to a download. Writes then wait for it 800 ms at most. */
  readonly unsure?: boolean | undefined
  /** Any value that changes when someone else's navigation starts. It tells two navigations in one phase apart. */
  readonly started?: unknown
  /** The router is still loading data for a write that the address already holds. It only keeps `pending` true. */
  readonly loading?: boolean | undefined
  /**
   * The router has arrived or refused, and the page has yet to show that. The result of a write that is `written` or
   * `blocked` waits for it, 1 s at most.
   */
  readonly rendering?: boolean | undefined
  /**
   * Any value that changes when the router puts something on the page that any navigation would clear, such as a form's
   * error. The write of an update that was made before is `late`.
   */
  readonly notice?: unknown
}

/** How one write is to be made. */
export interface Navigation {
  readonly history: 'push' | 'replace'
  /** Whether to scroll as for a new page. */
  readonly scroll: boolean
  /** Whether to skip loaders and server rendering, where the router can. */
  readonly shallow: boolean
  /**
   * Set if this write only puts debounced updates in the history entry that the next write, which follows at once, will
   * leave. It is always shallow, and the router should load nothing for it. `interim.shallow` is what its updates asked
   * for: if that is `false`, what is on screen does not belong to this entry, and Back to it must load.
   */
  readonly interim?: { readonly shallow: boolean }
  /** Set if an update is older than the address's `notice`. The user has not dismissed that notice, so keep it. */
  readonly late?: true
  /**
   * Set if the store has stopped waiting for an `unsure` navigation. It is the query that the user saw when that
   * navigation started. If the navigation then arrives by a push, only the changes made since belong on top of it.
   */
  readonly baseline?: string
}

/** What a router says became of a write. `written` also covers a write that it rewrote or redirected. */
export type Outcome = 'written' | 'blocked' | 'cancelled'

/**
 * Connects a store to a history or a router. Queueing, pacing and cancelling are the store's work.
 *
 * @example
 * let query = 'page=1'
 * const adapter: Adapter = {
 *   read: () => ({ path: '/', query }),
 *   write: (next) => void (query = next),
 *   subscribe: () => () => {},
 * }
 * await createStore(adapter).update(set('page', 2))
 * query // => 'page=2'
 */
export interface Adapter {
  /** The address that the router has arrived at. */
  read(): Address
  /**
   * Changes the query, and keeps the path, the fragment and the entry's state. The store makes one write at a time.
   *
   * A history writes before it returns; if it throws or changes nothing, as browsers do past their rate limit, the
   * store tries again. A router returns a promise, and settles it once `read` gives the result: a rejection fails the
   * write, and without an outcome the store judges by the address.
   */
  write(query: string, navigation: Navigation): void | PromiseLike<Outcome | void>
  /** Calls `listener` whenever `read` may give something new. Returns the function that stops it. */
  subscribe(listener: () => void): () => void
  /** Goes one entry Back, for the option `back`, which without this replaces. The store judges by the address. */
  back?(): void
  /** The text that the router's link takes for a path with its query, if that is not the same. */
  href?(url: string): string
  /** The most `pushState` and `replaceState` calls that one write causes. Default 1. */
  readonly callsPerWrite?: number | undefined
  /**
   * The milliseconds that the router may need to announce a navigation that it was asked for. The store waits that
   * long before it writes, and before it takes a write that ended with no outcome and no effect for refused.
   */
  readonly lag?: number | undefined
}
