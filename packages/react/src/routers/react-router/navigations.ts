import type { Address } from '@querent/core/store'
import type { DataRouter, Fetcher, Location, Navigator } from 'react-router'
import { activeFetchers, mutates } from './fetchers.ts'
import { indexOf, isRedirect } from './location.ts'

/** A declarative router's navigator is its history. A static one, or an app's own, may tell nothing. */
export type History = Navigator & { readonly location?: Location; readonly action?: string }

/** What the router is doing, and for whom. */
export interface Activity extends Pick<Address, 'entry' | 'started' | 'phase' | 'unsure'> {
  readonly location: Location | undefined
  /** Whether the navigation that started last is a write. */
  readonly own: boolean
  /** Whether that navigation has arrived, or has been left to the browser. */
  readonly over: boolean
  /** Whether it is a write for which the router has yet to answer. */
  readonly writing: boolean
}

export interface Navigations {
  look(): Activity
  /** Says that the next navigation is a write. Returns the function to call when the router has answered for it. */
  claim(): () => void
  /** Says that the browser has been asked for another document. If that is a download, the router loads for ever. */
  abandon(): void
  /** Stops writes from waiting for the user's answer to a blocker. Returns whether that changed anything. */
  ignoreQuestion(): boolean
}

/** Tells the router's navigations apart. Each makes a location with a new key, and an echo of it repeats the key. */
export function trackNavigations(router: DataRouter | undefined, history: History): Navigations {
  let startedKey: string | undefined
  let arrivedKey: string | undefined
  let abandonedKey: string | undefined
  let write: 'asked' | 'started' | undefined
  let own = false
  let started = 0
  /** Names the history entry. `entry` counts its changes, apart from our own. */
  let position: unknown
  let entry = 0
  /** The keys of the entries that a redirect has made. */
  const redirected = new Set<string>()
  /**
   * The fetchers that were under way when a navigation started. A write can do them no more harm, so it need not wait.
   */
  const overtaken = new WeakSet<Fetcher>()
  let ignoredQuestion: Location | undefined

  /** Where a blocker's navigation would lead, until that is refused or has arrived. Blockers came with 6.7. */
  const question = (): Location | undefined =>
    [...(router?.state.blockers?.values() ?? [])].find(({ location }) => location)?.location

  function ignoreQuestion(): boolean {
    const before = ignoredQuestion
    ignoredQuestion = question()
    return ignoredQuestion !== before
  }

  function start(next: Location, isLoading: boolean): void {
    // An entry keeps its redirect's mark, so Back and Forward bring that along.
    const isRevisit = redirected.has(next.key) || (isLoading && indexOf(next) !== undefined)
    if (isRedirect(next) && !isRevisit) {
      // A redirect continues the navigation that caused it. If there is none, a fetcher or a revalidation did.
      if (startedKey === arrivedKey && write !== 'asked') own = false
    } else {
      own = write === 'asked'
      if (router && !own) started++
    }
    if (write) write = 'started'
    for (const fetcher of activeFetchers(router?.state)) overtaken.add(fetcher)
    startedKey = next.key
  }

  function arrive(location: Location): void {
    const before = position
    const action = router?.state.historyAction ?? history.action
    position = indexOf(location) ?? (action === 'REPLACE' ? before : location.key)
    // A link that overtakes Back pushes its entry at the position that Back started from.
    if ((action === 'PUSH' || position !== before) && !own) entry++
    if (isRedirect(location)) redirected.add(location.key)
    arrivedKey = location.key
  }

  function look(): Activity {
    const state = router?.state
    const { location } = state ?? history
    const target = state?.navigation.location
    const latest = target ?? location
    if (latest && latest.key !== startedKey) start(latest, !!target)
    if (location && location.key !== arrivedKey) arrive(location)

    const isAbandoned = startedKey === abandonedKey
    const writing = own && write !== undefined
    const activity = { location, entry, started, own, writing, over: isAbandoned || startedKey === arrivedKey }
    // A write that is blocked must not hold up those behind it.
    if (writing) ignoreQuestion()
    if (!state || writing) return activity
    const fetchers = activeFetchers(state).filter((fetcher) => !overtaken.has(fetcher))
    // A shallow write would cut the first load or a revalidation short.
    if (target || !state.initialized || state.revalidation !== 'idle' || fetchers.some(mutates)) {
      return { ...activity, phase: 'busy', unsure: isAbandoned }
    }
    // A write would clear a blocker's question, and a push would change where a blocked Back leads.
    if (question() && question() !== ignoredQuestion) return { ...activity, phase: 'busy' }
    // A fetcher that only loads may be polling, or waiting for news.
    return fetchers.length > 0 ? { ...activity, phase: 'busy', unsure: true } : activity
  }

  return {
    look,
    ignoreQuestion,
    claim() {
      write = 'asked'
      own = true
      return () => (write = undefined)
    },
    abandon() {
      // The store already treats this write as interrupted. Ending the wait would retry it, and repeat the download.
      if (own && !write && startedKey !== arrivedKey) return
      abandonedKey = startedKey
    },
  }
}
