import { equals } from '../../params/index.ts'
import type { Snapshot } from '../types.ts'
import type { State } from './state.ts'

/** What a state shows to the outside. */
export function snapshotOf({ value, url, address, write, postponed }: State): Snapshot {
  return {
    params: value,
    settled: url === value ? undefined : url,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: write.stage === 'in flight' || postponed.length > 0 || !!address.loading || !equals(value, url),
  }
}
