import type { Attempt } from './attempt.ts'
import type { Snapshot } from './types.ts'

/** Holds the latest snapshot, and tells listeners when it changes. */
export interface Publisher {
  readonly get: () => Snapshot
  readonly publish: (next: Snapshot) => void
  readonly watch: (listener: () => void) => () => void
}

export function createPublisher(snapshot: Snapshot, attempt: Attempt): Publisher {
  const listeners = new Set<() => void>()
  return {
    get: () => snapshot,
    publish(next) {
      if ((Object.keys(next) as (keyof Snapshot)[]).every((key) => next[key] === snapshot[key])) return
      snapshot = next
      for (const listener of listeners) listener()
    },
    watch(listener) {
      // One listener's error must not keep the change from the others, or from the URL.
      const guarded = (): void => attempt(listener)
      listeners.add(guarded)
      return () => void listeners.delete(guarded)
    },
  }
}
