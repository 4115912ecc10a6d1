// Schemas and the store both use these, and a schema may not import the store.

/** How a store is to write an update to the address. */
export interface WriteOptions {
  /** `'push'` adds a history entry. Default `'replace'`. */
  readonly history?: 'push' | 'replace' | undefined
  /** Milliseconds without another update before the URL is written. The value itself changes at once. */
  readonly debounce?: number | undefined
  /** `true` scrolls as for a new page. Default `false`. */
  readonly scroll?: boolean | undefined
  /** `false` reruns loaders and server rendering. Default `true`: they are skipped where the router can. */
  readonly shallow?: boolean | undefined
  /**
   * For dialogs and drawers. `true` goes Back if that undoes the store's own push, and otherwise replaces if the write
   * closes the dialog or only removes names. Default `false`.
   */
  readonly back?: boolean | undefined
}
