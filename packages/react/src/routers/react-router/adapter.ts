import type { Address, Navigation, Outcome, Store } from '@querent/core/store'
import type { DataRouter, Location, RouterState } from 'react-router'
import type { RouterAdapter } from '../adapter-provider.tsx'
import { onUnload } from '../unload.ts'
import { trackActionResults } from './action-results.ts'
import { addressOf, indexOf, keeping } from './location.ts'
import { trackNavigations, type History } from './navigations.ts'
import { isAtDoubleSlash, keepLeadingSlashes, pathToKeep } from './slashes.ts'

export interface Connection extends RouterAdapter {
  /** Says that React is committing this location and these blockers. */
  readonly commit: (location: Location, blockers: RouterState['blockers'] | undefined) => void
}

/** Reads and writes a data router, or without one the history of a declarative router. */
export function connect(router: DataRouter | undefined, history: History, basename: string): Connection {
  const navigations = trackNavigations(router, history)
  const actionResults = router && trackActionResults(router.state)
  let shown: Location
  let shownBlockers: RouterState['blockers'] | undefined
  let lastWrite: Navigation | undefined
  /** The query of the last write that seemed to be interrupted. If that happens to it again, it counts as blocked. */
  let interrupted: string | undefined
  /** Wakes a write that is waiting for the router's next state. */
  let wake: (() => void) | undefined

  function read(fallback: Address): Address {
    const { location, own, entry, started, phase, unsure } = navigations.look()
    if (!location) return fallback
    const loading = own && location.key !== shown.key
    const rendering = (loading || (own && router?.state.blockers !== shownBlockers)) && !isInAct()
    const notice = actionResults?.count()
    const traversed = (router?.state.historyAction ?? history.action) === 'POP'
    const place = { ...addressOf(location, basename), index: indexOf(location), traversed }
    return { ...place, entry, started, phase, unsure, loading, rendering, notice }
  }

  async function write(query: string, navigation: Navigation): Promise<Outcome | void> {
    const { history: mode, scroll, shallow } = navigation
    const location = navigations.look().location ?? shown
    const to = `${pathToKeep(location.pathname, basename, router)}?${query}${location.hash}`
    const options = {
      ...keeping(location),
      replace: mode === 'replace',
      preventScrollReset: !scroll,
      ...(shallow && { defaultShouldRevalidate: false, unstable_defaultShouldRevalidate: false }),
    }
    // A declarative router never scrolls.
    if (scroll && !router) scrollTo(0, 0)
    lastWrite = navigation
    const restoreSlashes = keepLeadingSlashes()
    const release = navigations.claim()
    try {
      await (router ? router.navigate(to, options) : history[mode](to, options.state))
    } catch (error) {
      // Early versions reject a navigation that is interrupted while they read a loader's response.
      if ((error as Error | undefined)?.name !== 'AbortError') throw error
    } finally {
      while (isRestarted()) await new Promise<void>((resolve) => (wake = resolve))
      release()
    }
    restoreSlashes()
    // The store ignores this answer if the write landed, and retries one that was interrupted. Any other write was
    // refused or redirected.
    const { own, over } = navigations.look()
    if ((own && over) || query === interrupted) return 'blocked'
    // Before 6.7, which added blockers, a redirect may look like an interruption. So there a write is tried only twice.
    if (!router?.state.blockers) interrupted = query
  }

  /** Whether a revalidation has restarted the write's navigation. `navigate` then resolves before the write arrives. */
  function isRestarted(): boolean {
    const { own, over } = navigations.look()
    return own && !over && router?.state.revalidation === 'loading'
  }

  function subscribe(listener: () => void, store: Store): () => void {
    let stopWatching: (() => void) | undefined
    function notify(): void {
      wake?.()
      listener()
    }
    function abandon(): void {
      navigations.abandon()
      notify()
    }
    // An app may never answer its blocker. So a new update ends the wait, and clears the question as a link would.
    const stopUpdates = store.subscribe(() => navigations.ignoreQuestion() && listener())
    const stop = router?.subscribe((state) => {
      const { phase, over, writing } = navigations.look()
      if (writing) actionResults?.seeWritten(state, lastWrite?.late)
      else actionResults?.see(state)
      stopWatching?.()
      stopWatching = phase || !over ? onUnload(abandon) : undefined
      notify()
    })
    return () => {
      stopWatching?.()
      stopUpdates()
      stop?.()
    }
  }

  return {
    read,
    write,
    back: () => history.go(-1),
    subscribe,
    // A data router awaits `getContext` before it announces a navigation.
    lag: router && 1,
    callsPerWrite: isAtDoubleSlash() ? 2 : 1,
    commit(location, blockers) {
      shown = location
      shownBlockers = blockers
      if (router && !lastWrite?.scroll && location.hash && navigations.look().own) undoScroll()
    },
  }
}

/** In a test's `act`, React renders nothing until the awaited update has resolved. */
function isInAct(): boolean {
  return (globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT === true
}

/** `<ScrollRestoration>` jumps to a kept fragment despite `preventScrollReset`. This undoes that before it is painted. */
function undoScroll(): void {
  const place = { left: scrollX, top: scrollY, behavior: 'instant' } as const
  queueMicrotask(() => scrollTo(place))
}
