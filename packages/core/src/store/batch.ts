import type { SearchParams } from '../params/index.ts'
import type { Navigation } from './adapter.ts'
import type { WriteOptions, WriteResult } from './types.ts'

/** Updates that will be one navigation, and share its result. */
export interface Batch extends Navigation {
  /** The names whose values the updates changed. */
  readonly names: readonly string[]
  /** When its debounce ends; 0 if one of the updates would not wait. */
  readonly due: number
  /** How often it has been written in vain. */
  readonly attempts: number
  readonly result: Promise<WriteResult>
  readonly settle: (result: WriteResult | Promise<WriteResult>) => void
}

/** A batch that the adapter is writing. */
export interface Flight extends Batch {
  /** What the URL held before. */
  readonly from: SearchParams
  readonly to: SearchParams
}

export function createBatch(): Batch {
  let settle!: Batch['settle']
  const result = new Promise<WriteResult>((resolve) => (settle = resolve))
  return { history: 'replace', scroll: false, shallow: true, names: [], due: Infinity, attempts: 0, result, settle }
}

/** The batch with one more update. What any of its updates asks for is done, and a debounce starts again. */
export function joinBatch(batch: Batch, names: readonly string[], options: WriteOptions, now: number): Batch {
  return {
    ...batch,
    history: options.history === 'push' ? 'push' : batch.history,
    scroll: options.scroll || batch.scroll,
    shallow: (options.shallow ?? true) && batch.shallow,
    names: [...new Set([...batch.names, ...names])],
    due: options.debounce && batch.due ? now + options.debounce : 0,
  }
}
