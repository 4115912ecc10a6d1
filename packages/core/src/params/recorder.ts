import type { WriteOptions } from './write-options.ts'

/**
 * Records which of a schema's `writes` apply to an update. An update is a plain function, so the store learns which keys
 * it changes only by running it. The store therefore attaches a recorder to the query that it passes in. Every query that
 * is derived from that one inherits the recorder, and a schema adds the options of each key that it changes. Outside a
 * store, a query has none.
 */
export interface Recorder {
  /** Identifies one run of an update, so that the store ignores the recorder of a query that was saved in an earlier run. */
  readonly run: object
  /** For each key that has changed, its options. */
  readonly asked: readonly (KeyOptions | undefined)[]
  /**
   * A hook passes its options to the store before it knows which keys will change. Given those options, or a copy that
   * a wrapping store has made of them, this returns what the hook would have passed had it known.
   */
  readonly revise?: (options: WriteOptions | undefined) => WriteOptions
}

export interface KeyOptions extends WriteOptions {
  /** Whether the update removes a key that has the option `back`, as closing a dialog does. */
  readonly closes?: boolean | undefined
}
