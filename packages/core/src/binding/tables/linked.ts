import type { Update } from '../../params/index.ts'
import type { Context, Memory } from './slices.ts'

/** The latest schema and mapping of a table, with the function that writes for it. */
export interface Linked extends Pick<Context, 'schema' | 'mapping'> {
  readonly memory: Memory
  /** Applies the updates, and renders the table. */
  readonly write: (updates: readonly Update[]) => void
}

/**
 * The property by which the feature finds the link. It is on the handlers, so that it takes no name in the table's
 * options.
 */
export const LINKED = '~linked'

/** The link whose handlers are among these options, if there is one. */
export function linkedIn(options: object): (() => Linked) | undefined {
  const handlers = ['onSortingChange', 'onPaginationChange', 'onGlobalFilterChange', 'onColumnFiltersChange']
  return handlers.map((name) => Reflect.get(options, name)?.[LINKED]).find(Boolean)
}
