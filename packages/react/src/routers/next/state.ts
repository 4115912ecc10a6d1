// What the adapter knows of Next's router, as one value, and each way in which it changes. Nothing here has an effect.
import { carryOver } from '@querent/core/binding'
import type { Address } from '@querent/core/store'
import type { Visit } from './confusion.ts'

/** The page on screen. `path` and `query` are as Next's hooks give them. */
export interface Page extends Address {
  /** Its path in the address bar, with the origin and the base path. Unknown until Next has put it there. */
  readonly wholePath?: string | undefined
}

/** Someone else's navigation, with the history entry that it started from. */
export interface Link {
  readonly href: string
  readonly entry: unknown
}

/** What Next is loading, as far as we have been told. */
export interface Loading {
  /** The URL that the server is rendering for a write of ours. */
  readonly own?: string | undefined
  /** The number of the marker that began with that. Its commit shows the result, whatever else is still loading. */
  readonly ownMarker?: number
  /** Whether that is a refresh. */
  readonly refreshing?: boolean
  /** Whether Next may be loading for someone else. It would discard that if it heard of a write. */
  readonly others?: boolean
  readonly link?: Link
  /** The server actions that are under way. Each lasts until it answers, or if it redirects, until Next commits. */
  readonly actions?: readonly unknown[]
}

/** The writes that are in the address bar, and that Next has not been told of. */
export interface Untold {
  /** The queries before the first and after the last. */
  readonly from: string
  readonly to: string
  /** The query that the user saw as the last link started. */
  readonly baseline: string
  /** Whether the server is to render them. */
  readonly unserved: boolean
  /** When the first was made, in milliseconds. */
  readonly since: number
}

export interface State {
  /** Absent until the provider's first commit. */
  readonly page?: Page
  /** The history entry at that commit. */
  readonly firstEntry?: unknown
  /** Whether the provider is on screen. With Cache Components, Next keeps a layout that it has left, and hides it. */
  readonly visible?: boolean
  /** A value that is new whenever Next commits a route. */
  readonly route?: unknown
  /** Absent while Next is at rest. */
  readonly loading?: Loading | undefined
  /**
   * Next has no event for the end of a load. But React commits a transition that begins in a load's tick together
   * with that load, so we begin a numbered one, a marker. These are the last that was begun and the last committed.
   */
  readonly begun: number
  readonly committed: number
  /** How many writes there have been, without those that were withheld. */
  readonly writes: number
  readonly untold?: Untold | undefined
  /** Whether Next has asked for another document. If that is a download, it commits nothing until it is given a URL. */
  readonly unloading?: boolean
  /** The link for which Next last asked for another document. Next does not ask twice for the same link. */
  readonly unloadedFor?: string | undefined
  /** Next's query when the store went Back, until Next shows another. Next discards a navigation that starts sooner. */
  readonly leftByBack?: string | undefined
  /** Whether Next may have cached one query's content as another's. Only a refresh that arrives clears that. */
  readonly needsRefresh?: boolean
  /** The latest URLs that writes have left or led to. After shallow writes, we cannot tell which Next rendered last. */
  readonly visits: readonly Visit[]
}

/** What a transition of ours carries to its commit: the counts at the time when it began. */
export type Marker = Pick<State, 'begun' | 'writes'>

export const INITIAL: State = { begun: 0, committed: 0, writes: 0, visits: [] }

const MOST_VISITS = 400

// Transitions

/** React is about to commit this address of Next's. Writes that Next was not told of stay behind on another page. */
export function pageComing(state: State, next: Address): State {
  const isSamePage = next.path === state.page?.path
  return {
    ...state,
    page: { ...next, wholePath: isSamePage ? state.page.wholePath : undefined },
    untold: isSamePage ? state.untold : undefined,
    leftByBack: next.query === state.leftByBack ? next.query : undefined,
  }
}

/** React is committing the page, and Next has put it in the address bar. */
export function pageShown(state: State, shown: Address, { path, entry }: Address): State {
  return { firstEntry: entry, ...state, page: { ...shown, wholePath: state.page?.wholePath ?? path } }
}

/** A load begins in this tick, and a marker with it. */
export function loadBegun(state: State, load?: Loading): State {
  const begun = state.begun + 1
  return { ...state, loading: { ...state.loading, ...load, ...(load?.own && { ownMarker: begun }) }, begun }
}

/** We navigate to a URL that we have written. That discards a refresh of ours. */
export function serveBegun(state: State, own: string, needsRefresh: boolean): State {
  return loadBegun({ ...state, needsRefresh }, { own, refreshing: false })
}

/** Someone else may have started a load, while the address bar held `query`. */
export function othersBegun(state: State, query: string, link?: Link): State {
  const untold = link && state.untold ? { ...state.untold, baseline: query } : state.untold
  return loadBegun({ ...state, untold, unloading: false }, { others: true, ...(link && { link }) })
}

export function actionSent(state: State, action: unknown): State {
  return { ...state, loading: { ...state.loading, actions: [...actionsOf(state), action] } }
}

/** An action has answered without a redirect. Its first marker began too late to commit with it, so begin another. */
export function actionAnswered(state: State, action: unknown): State {
  const actions = actionsOf(state)
  return actions.includes(action) ? loadBegun(state, { actions: actions.filter((other) => other !== action) }) : state
}

/** React has committed a marker, or a route of Next's, or both. */
export function markerCommitted(state: State, committed: number, route: unknown): State {
  const loading = route === state.route ? state.loading : state.loading && { ...state.loading, actions: [] }
  return { ...state, committed, route, loading }
}

export function visited(state: State, ...visits: readonly Visit[]): State {
  return { ...state, visits: [...state.visits, ...visits].slice(-MOST_VISITS) }
}

/** A write has gone to the address bar alone. `baseline` is the store's, if the write has outwaited a link. */
export function writeWithheld(state: State, write: Omit<Untold, 'baseline'>, baseline?: string): State {
  const { from, since } = state.untold ?? write
  return { ...state, untold: { ...write, from, since, baseline: baseline ?? state.untold?.baseline ?? from } }
}

/** We follow no load any longer, and hold no write back. */
export function loadsDropped(state: State): State {
  return { ...state, loading: undefined, untold: undefined }
}

/** Next has committed all that it was loading. A refresh of ours has arrived, unless a link or Back overtook it. */
export function rested(state: State): State {
  const refreshed = state.loading?.own && state.loading.refreshing && !state.loading.link
  return { ...loadsDropped(state), needsRefresh: !!state.needsRefresh && !refreshed }
}

/** Next has left a load to the browser, as it does when a request fails or the answer is not one of its pages. */
export function unloadAsked(state: State): State {
  return { ...loadsDropped(state), unloading: true, unloadedFor: state.loading?.link?.href }
}

/** Back and Forward leave our writes behind, and Next discards what it was rendering for them. */
export function traversed(state: State, toUnserved: boolean): State {
  return {
    ...state,
    loading: state.loading && { ...state.loading, own: undefined },
    untold: undefined,
    unloading: false,
    // If Next has not cached what an unserved entry's state refers to, it fetches the entry's URL and caches the answer
    // in its place. Only a refresh corrects that.
    needsRefresh: state.needsRefresh || toUnserved,
  }
}

// Questions

const actionsOf = (state: State): readonly unknown[] => state.loading?.actions ?? []

/** Whether one of Next's transitions may be suspended. */
export function isSuspended(state: State): boolean {
  return state.committed !== state.begun || actionsOf(state).length > 0
}

/** Whether a commit was rendered before Next heard of our last write. React finishes a render that it has begun. */
export function isOvertaken({ writes, loading }: State, marker: Marker): boolean {
  return marker.writes !== writes && !loading?.link
}

/** The milliseconds after which a write waits for no further server action. Actions that poll would never end. */
const PATIENCE = 1000

/** Whether a write has waited long enough for server actions. It waits for a link however long that takes. */
export function isOverdue({ untold, loading }: State, now: number): boolean {
  return !!untold && !loading?.link && now - untold.since > PATIENCE
}

/**
 * What the store is told. `shown` is the address of Next's that React has committed, `bar` is the address bar, and
 * `isDue` says that the server is to render it once Next is at rest.
 */
export function addressOf(state: State, shown: Address, bar: Address, isDue: boolean): Address {
  const { page, loading } = state
  // A provider that a navigation mounts renders before Next moves the address bar. Its store starts at the destination,
  // so the entry that it finds at its first commit must not look like another one.
  if (!page) {
    const isThere = new URLSearchParams(`?${bar.query}`).toString() === shown.query
    return { ...bar, ...shown, entry: 0, ...(isThere && { query: bar.query }) }
  }
  // After Back, an action may keep the old page on screen. Its updates are cancelled, or the action would await them.
  // But a path that other code has put in the address bar, unseen by Next, is still this page.
  const isLeft = shown.path !== page.path || (bar.path !== page.wholePath && (bar.traversed || !state.visible))
  return {
    ...bar,
    ...(loading?.link && !bar.phase && { phase: 'busy', started: loading.link, unsure: true }),
    path: isLeft ? '' : shown.path,
    entry: bar.entry === state.firstEntry ? 0 : bar.entry,
    rendering: state.leftByBack !== undefined,
    loading: (!!loading?.own && state.committed < loading.ownMarker!) || isDue,
  }
}

/**
 * Applies the writes that Next was not told of to `now`, the address to which its commit has led from `before`. Returns
 * the query to write, and whether the server must render it.
 */
export function carried(
  untold: Untold,
  link: Link | undefined,
  before: Address,
  now: Address,
): [query: string, throughServer: boolean] {
  // A push wins over what was written before it started.
  const from = link && now.entry !== before.entry ? untold.baseline : untold.from
  const query = carryOver(from, untold.to, now.query)
  // If Next has put the old query back, as a refresh does, then that is what the server has rendered.
  const wasUndone = now.query === untold.from && now.query !== query
  return [query, untold.unserved || wasUndone]
}
