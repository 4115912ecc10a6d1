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
   * only removes names. Default `false`.
   */
  readonly back?: boolean | undefined
}

/**
 * How a schema's `writes` reach a store. An update is a plain function that may be wrapped in others, and which keys it
 * changes shows only as it runs. So a store hands it a value with a trail, which every value derived from that one
 * inherits and a schema adds to. Outside a store, values have none.
 */
export interface Trail {
  /** Stands for one run of one update. A value that outlives that run says nothing about any other. */
  readonly run: object
  /** For each key that has changed, its options. */
  readonly asked: readonly (WriteOptions | undefined)[]
}
