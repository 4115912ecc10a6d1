import { equals, type SearchParams } from '../../params/index.ts'
import type { Snapshot } from '../types.ts'
import type { State } from './state.ts'

/** What a state shows to the outside. */
export function snapshotOf(state: State): Snapshot {
  const { value, query, address, write, waiting } = state
  const settled = settledOf(state)
  return {
    params: value,
    settled: settled === value ? undefined : settled,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: !!(write || address.loading) || !equals(value, query) || waiting.some(({ run }) => run),
  }
}

/** The query that a page loads its data for. */
export function settledOf({ query, expected = query, write, waiting }: State): SearchParams {
  return (write?.updates ?? waiting)[0]?.settled ?? expected
}
