import type { SearchParams } from '../../params/index.ts'
import type { Address, Navigation, Outcome } from '../adapter.ts'
import type { ResolvedOptions } from '../options.ts'
import type { WriteResult } from '../types.ts'

/** Resolves the promise that `update` returned. The rules never call it; the shell does. */
export type Resolver = (result: WriteResult) => void

/** Runs an update on the store's current value. The rules never call it; the shell does. */
export type RunUpdate = () => Change

export type Event =
  /** The first event of every store. */
  | { readonly type: 'opened' }
  | Updated
  | Postponed
  /** A postponed update has run, and thrown. */
  | { readonly type: 'threw'; readonly error: unknown; readonly resolvers: readonly Resolver[] }
  | AddressSeen
  | WriteEnded
  | { readonly type: 'timer due' }
  | { readonly type: 'disposed' }

/** The result of running an update on the state's value. */
export interface Change {
  /** The state's own value, if the update changed nothing. */
  readonly value: SearchParams
  readonly options: ResolvedOptions
  /** The same for the updates of one tick. */
  readonly tick?: unknown
}

export interface Updated extends Change {
  readonly type: 'updated'
  readonly resolvers: readonly Resolver[]
}

/** An update has not run yet: the router did not know its query, or it was made inside another update. */
export interface Postponed {
  readonly type: 'postponed'
  readonly run: RunUpdate
  readonly resolvers: readonly Resolver[]
}

export interface AddressSeen {
  readonly type: 'address seen'
  readonly address: Address
  /** A history has just been written, so whatever changed is the store's doing. */
  readonly caused?: boolean | undefined
}

export interface WriteEnded {
  readonly type: 'write ended'
  readonly id: number
  /** A history has `returned`, or thrown. A router's promise has `rejected`, or resolved with an outcome or with none. */
  readonly ending: Outcome | 'returned' | 'rejected' | undefined
  readonly error?: unknown
}

export type Effect =
  | { readonly type: 'write'; readonly id: number; readonly query: string; readonly navigation: Navigation }
  | { readonly type: 'go back' }
  /** There is one timer. With no delay it is due after this tick, and with `Infinity` never. */
  | { readonly type: 'set timer'; readonly delay: number }
  | { readonly type: 'settle'; readonly resolvers: readonly Resolver[]; readonly result: WriteResult }
  | { readonly type: 'report'; readonly error: unknown }
  | { readonly type: 'run'; readonly run: RunUpdate; readonly resolvers: readonly Resolver[] }
  /** An extension's own effect. */
  | { readonly type: 'call'; readonly call: () => void }
