import type { SearchParams } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { readQuery } from '../query.ts'
import type { WriteResult } from '../types.ts'
import type { Effect, Ticket } from './events.ts'
import type { Pending } from './pending.ts'

/** All that a store knows. Times are in milliseconds, and `Infinity` is never. */
export interface State {
  readonly settings: Settings
  /** The time of the event that is being handled. */
  readonly now: number
  readonly address: Address
  /** The address's query. */
  readonly url: SearchParams
  /** `url` with the pending updates on top. */
  readonly value: SearchParams
  /** `url` with what extensions have added, until the address has that too. */
  readonly expected?: SearchParams | undefined
  readonly entries: Readonly<Record<number, Entry>>
  /** The current one among `entries`. */
  readonly index: number
  readonly write: Write
  readonly foreign: Foreign
  /** Since when a navigation, the store's own or someone else's, has kept waiting updates from being written. */
  readonly heldSince: number
  readonly unshown: readonly Unshown[]
  /** The earliest time that the pace allows a write. */
  readonly nextWrite: number
  readonly timer: number
  /** The last `id` that a write or someone else's navigation was given. */
  readonly lastId: number
  readonly disposed: boolean
  /** What the rules have asked for so far in this step. */
  readonly effects: readonly Effect[]
}

/** What the rules need of the store's options and of its adapter. */
export interface Settings {
  readonly readable: boolean | string | undefined
  readonly maxLength: number
  readonly callsPerWrite: number
  readonly lag: number
  readonly canGoBack: boolean
}

/** The store's own work. `attempts` counts the writes that were lost since the last result. */
export type Write =
  | { readonly stage: 'idle'; readonly waiting: readonly []; readonly attempts: 0; readonly flight?: undefined }
  | { readonly stage: 'waiting'; readonly waiting: Waiting; readonly attempts: 0; readonly flight?: undefined }
  | { readonly stage: 'retried'; readonly waiting: Waiting; readonly attempts: number; readonly flight?: undefined }
  | { readonly stage: 'in flight'; readonly waiting: Waiting; readonly attempts: number; readonly flight: Flight }

type Waiting = readonly Pending[]

/** Updates that the adapter is writing, as one navigation. */
export interface Flight {
  readonly id: number
  readonly updates: readonly Pending[]
  readonly to: SearchParams
  readonly move: Move
  /** Whether someone else has navigated since, or begun to. A write that then ends with no effect was not refused. */
  readonly overtaken: boolean
  /** When to stop waiting for the router's answer. */
  readonly deadline: number
}

export type Move = 'push' | 'replace' | 'back'

/** A history entry that the store has seen. */
export interface Entry {
  readonly path: string
  readonly url: SearchParams
  /** Whether the store made it. */
  readonly pushed?: boolean | undefined
}

/** Someone else's navigation, with the value as it started. One that is `unsure` may never be heard of again. */
export type Foreign =
  | { readonly stage: 'absent'; readonly id?: undefined }
  | {
      readonly stage: 'loading' | 'unsure'
      readonly id: number
      readonly startedAt: number
      readonly baseline: SearchParams
    }

/** A result that waits for the page to show it. */
export interface Unshown {
  readonly tickets: readonly Ticket[]
  readonly result: WriteResult
  readonly deadline: number
}

export const ABSENT: Foreign = { stage: 'absent' }

export function initialState(address: Address, settings: Settings, now: number): State {
  const url = readQuery(address.query)
  return {
    settings,
    now,
    address,
    url,
    value: url,
    entries: {},
    index: address.index ?? 0,
    write: queued([]),
    foreign: address.phase ? { stage: stageOf(address), id: 0, startedAt: now, baseline: url } : ABSENT,
    heldSince: Infinity,
    unshown: [],
    nextWrite: -Infinity,
    timer: Infinity,
    lastId: 0,
    disposed: false,
    effects: [],
  }
}

export function stageOf({ phase, unsure }: Address): 'loading' | 'unsure' {
  return unsure && phase !== 'unknown' ? 'unsure' : 'loading'
}

/** The work that is left once a write has its result. */
export function queued(waiting: Waiting): Write {
  return waiting.length > 0 ? { stage: 'waiting', waiting, attempts: 0 } : { stage: 'idle', waiting: [], attempts: 0 }
}

/** The same work with other updates waiting. */
export function withWaiting(state: State, waiting: Waiting): State {
  const { write } = state
  return {
    ...state,
    write: write.stage === 'idle' || write.stage === 'waiting' ? queued(waiting) : { ...write, waiting },
  }
}

export function withFlight(state: State, flight: Flight): State {
  return { ...state, write: { ...state.write, stage: 'in flight', flight } }
}

export function emit(state: State, effect: Effect): State {
  return { ...state, effects: [...state.effects, effect] }
}
