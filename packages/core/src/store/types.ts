import type { SearchParams, Update } from '../params/index.ts'
import type { WriteOptions } from '../params/write-options.ts'

/** Something that a store does beside its rules, from `@querent/core/extensions`. */
export interface Extension {
  /** Internal. */
  readonly '~extension': unknown
}

/** A store's options. The write options among them are the defaults of its updates. */
export interface StoreOptions extends WriteOptions {
  /** The characters to leave unescaped in new pairs, such as `',:[]|'`. `true` is `',:/@'`. */
  readonly readable?: boolean | string | undefined
  /** The longest query to write. Default 65,536. */
  readonly maxLength?: number | undefined
  /** Gets the error of every failed write, and of any listener or other callback that throws. Default `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined
  /** Such as `[keep('lang'), remember(shop)]`. Their order makes no difference. */
  readonly extensions?: readonly Extension[] | undefined
}

/**
 * What became of an update.
 * - `written`: the URL holds it.
 * - `unchanged`: the URL held it already.
 * - `cancelled`: the user went elsewhere first.
 * - `blocked`: a guard refused it. With `held`, a navigation has held it back for 2 s, and it may still be written.
 * - `failed`: see `error`.
 */
export type WriteResult =
  | {
      readonly status: 'written' | 'unchanged' | 'cancelled' | 'blocked'
      readonly error?: undefined
      readonly held?: true
    }
  | { readonly status: 'failed'; readonly error: unknown; readonly held?: undefined }

/** Everything that a store knows at one moment. It is a new object only when something in it changed. */
export interface Snapshot {
  /** The value, pending changes included. */
  readonly params: SearchParams
  /** The query as the address holds it, without pending changes. Left out while that is `params`. */
  readonly settled?: SearchParams | undefined
  /** The page that the value belongs to. */
  readonly path: string
  /** `false` while the real query is unknown. */
  readonly ready: boolean
  /** Whether the URL has yet to catch up with an update. */
  readonly pending: boolean
}

/** The query of the current page, which updates change at once and the URL follows. */
export interface Store {
  /** The value, pending changes included. */
  readonly get: () => SearchParams
  /** Calls `listener` after each change of the value. Returns the function that stops it. */
  readonly subscribe: (listener: (params: SearchParams) => void) => () => void
  /**
   * Applies the updates now, and writes the URL after this tick. The promise never rejects; if an update throws, so
   * does this call, and nothing changes.
   */
  readonly update: (updates: Update | readonly Update[], options?: WriteOptions) => Promise<WriteResult>
  /** Writes what is waiting for its debounce, and resolves when no write is left. */
  readonly flush: () => Promise<WriteResult>
  /** Cancels pending writes and lets go of the adapter. Later updates are `cancelled`. */
  readonly dispose: () => void
  /** The value together with its path, `ready` and `pending`. */
  readonly getSnapshot: () => Snapshot
  /** The snapshot that the server rendered, from which hydration starts. */
  readonly getServerSnapshot: () => Snapshot
  /** Calls `listener` after each change of the snapshot. Returns the function that stops it. */
  readonly watch: (listener: () => void) => () => void
  /** Reads the address again, to see a change that the adapter could not report. */
  readonly refresh: () => void
  /** Internal. A store that wraps another passes it on, as a spread does. */
  readonly '~parts'?: unknown
}
