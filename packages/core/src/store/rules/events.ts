import type { SearchParams } from '../../params/index.ts'
import type { WriteOptions } from '../../params/trail.ts'
import type { Address, Navigation, Outcome } from '../adapter.ts'
import type { WriteResult } from '../types.ts'

/** Stands for an update's promise. The rules only hand it back. */
export type Ticket = (result: WriteResult) => void

/** Runs an update that had to wait for the query. The rules only hand it back. */
export type Job = () => Ran

export type Event =
  /** The first event of every store. */
  | { readonly type: 'opened' }
  | Updated
  | Postponed
  /** A postponed update has run, and thrown. */
  | { readonly type: 'threw'; readonly error: unknown; readonly tickets: readonly Ticket[] }
  | AddressSeen
  | WriteEnded
  | { readonly type: 'timer due' }
  | { readonly type: 'disposed' }

/** What an update has made of the state's value. */
export interface Ran {
  /** That value itself, if the update changed nothing. */
  readonly value: SearchParams
  readonly options: WriteOptions
}

export interface Updated extends Ran {
  readonly type: 'updated'
  readonly tickets: readonly Ticket[]
}

/** An update was made while it could not run. */
export interface Postponed {
  readonly type: 'postponed'
  readonly job: Job
  readonly tickets: readonly Ticket[]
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
  | { readonly type: 'settle'; readonly tickets: readonly Ticket[]; readonly result: WriteResult }
  | { readonly type: 'report'; readonly error: unknown }
  | { readonly type: 'run'; readonly job: Job; readonly tickets: readonly Ticket[] }
  /** An extension's own effect. */
  | { readonly type: 'call'; readonly call: () => void }
