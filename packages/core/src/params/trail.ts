import type { WriteOptions } from './write-options.ts'

export type { WriteOptions }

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
