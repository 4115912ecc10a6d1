import type { SearchParams } from '../../params/index.ts'
import type { Address } from '../adapter.ts'
import { readQuery } from '../query.ts'
import type { Snapshot, WriteResult } from '../types.ts'
import type { Effect, Resolver } from './events.ts'
import type { Pending } from './pending.ts'

/** All that a store knows. Times are in milliseconds, and `Infinity` is never. */
export type State = Readonly<Draft>

/** The copy of the state that one step works on. Rules assign to its members, and never change what a member holds. */
export interface Draft extends KnownHistory {
  readonly settings: Settings
  /** The time of the event that is being handled. */
  readonly now: number
  /** What the rules have asked the shell to do in this step. Each step starts a new list, and rules push to it. */
  readonly effects: Effect[]
  address: Address
  /** The address's query, parsed. */
  query: SearchParams
  /** `query` with the pending updates on top. This is what hooks show. */
  value: SearchParams
  /** `query` with what extensions have added, until the address has that too. */
  expected?: SearchParams | undefined
  /** What extensions need to know of the current page. Only `store/seam` uses it. */
  readonly visit?: Visit
  /** The updates that have not been sent to the adapter yet, oldest first. */
  waiting: readonly Pending[]
  /** The write that the adapter is working on. */
  write?: Write | undefined
  /** How many writes the browser or the router has lost since the last result. */
  attempts: number
  /** Set while the address has a `phase`. */
  otherNavigation?: OtherNavigation | undefined
  /** Since when a navigation, the store's own or someone else's, has kept waiting updates from being written. */
  heldSince: number
  awaitingRender: readonly DelayedResult[]
  /** The earliest time that the pace allows a write. */
  nextWrite: number
  /** When the shell's timer is due. */
  timer: number
  /** The last `id` that a write or someone else's navigation was given. */
  lastId: number
  disposed?: boolean
}

/** What the rules need of the store's options and of its adapter. */
export interface Settings {
  readonly readable: boolean | string | undefined
  readonly maxLength: number
  readonly callsPerWrite: number
  readonly lag: number
  readonly canGoBack: boolean
}

/** Updates that the adapter is writing, as one navigation. */
export interface Write {
  readonly id: number
  readonly updates: readonly Pending[]
  readonly to: SearchParams
  readonly move: Move
  /**
   * Whether someone else has navigated since, or begun to. If the write then has no effect, it is retried, since it was
   * interrupted and not refused.
   */
  readonly overtaken?: boolean
  /** When to stop waiting for the router's answer. */
  readonly deadline: number
}

export type Move = 'push' | 'replace' | 'back'

/** What the store knows of the history. Only going-back.ts uses it. */
export interface KnownHistory {
  /** The entries that the store has seen, by their index. */
  entries: Readonly<Record<number, KnownEntry>>
  /** The index of the current entry. */
  index: number
  /** How many entries a full history has dropped. Adding it to the address's `index` gives an index of `entries`. */
  dropped: number
}

export interface KnownEntry {
  readonly path: string
  readonly query: SearchParams
  /**
   * Set only if the store pushed this entry. It lists the names that the push added if that had the option `back`, and
   * is empty otherwise.
   */
  readonly opened?: readonly string[]
}

/** A navigation that someone else has started, such as a link whose page is loading. */
export interface OtherNavigation {
  readonly id: number
  readonly startedAt: number
  /** The store's value as it started. */
  readonly baseline: SearchParams
}

/** The result of a write, which its promises get once the router has rendered the page. */
export interface DelayedResult {
  readonly resolvers: readonly Resolver[]
  readonly result: WriteResult
  readonly deadline: number
}

/** The user's stay on the current page, in a store with extensions. */
export interface Visit {
  /** The query as someone else last left it, and so as a server saw it. */
  readonly linked: SearchParams
  /** The page before this one. */
  readonly left: Snapshot | undefined
  /** The names that the page started with, and those that the user had removed before. */
  readonly names: readonly string[]
  /** The value that extensions last made by adding to it, and the names in which that differed from the address. */
  readonly added?: { readonly value: SearchParams; readonly names: readonly string[] }
  /** How often in a row extensions have restored after a link to this same page, and when they last did. */
  readonly restores?: { readonly count: number; readonly last: number } | undefined
}

export function initialState(address: Address, settings: Settings, now: number): State {
  const query = readQuery(address.query)
  return {
    settings,
    now,
    effects: [],
    address,
    query,
    value: query,
    waiting: [],
    attempts: 0,
    otherNavigation: address.phase && { id: 0, startedAt: now, baseline: query },
    heldSince: Infinity,
    awaitingRender: [],
    entries: {},
    index: address.index ?? 0,
    dropped: 0,
    nextWrite: -Infinity,
    timer: Infinity,
    lastId: 0,
  }
}
