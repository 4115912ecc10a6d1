import { equals } from '../../params/index.ts'
import type { Snapshot } from '../types.ts'
import type { State } from './state.ts'

/** What a state shows to the outside. */
export function snapshotOf({ value, url, expected = url, address, write }: State): Snapshot {
  const isBusy = write.stage === 'in flight' || write.waiting.some(({ job }) => job) || !!address.loading
  return {
    params: value,
    settled: expected === value ? undefined : expected,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: isBusy || !equals(value, url),
  }
}
