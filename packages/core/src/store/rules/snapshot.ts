import { equals } from '../../params/index.ts'
import type { Snapshot } from '../types.ts'
import type { State } from './state.ts'

/** What a state shows to the outside. */
export function snapshotOf({ value, query, expected = query, address, write, waiting }: State): Snapshot {
  return {
    params: value,
    settled: expected === value ? undefined : expected,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: !!(write || waiting.some(({ run }) => run) || address.loading) || !equals(value, query),
  }
}
