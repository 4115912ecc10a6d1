import type { WriteOptions } from './write-options.ts'

/**
 * How a schema's `writes` reach a store. An update is a plain function that may be wrapped in others, and which keys it
 * changes shows only as it runs. So a store hands it a value with a trail, which every value derived from that one
 * inherits and a schema adds to. Outside a store, values have none.
 */
export interface Trail {
  /** Stands for one run of one update. A value that outlives that run says nothing about any other. */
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
