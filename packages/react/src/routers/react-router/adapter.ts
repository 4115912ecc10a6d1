import type { Address, Navigation, Outcome } from '@querent/core/store'
import type { DataRouter, Location, Navigator, Path } from 'react-router'
import type { RouterAdapter } from '../adapter-provider.tsx'

export interface Connection extends RouterAdapter {
  /** Says that React is committing this location. */
  readonly commit: (location: Location) => void
}

/** A declarative router's navigator is its history. A static one, or an app's own, may tell nothing. */
type History = Navigator & { readonly location?: Location; readonly action?: string }

/** `basename` is cut off the path. Early versions render a path as the link spelled it, and read it back escaped. */
export function addressOf({ pathname, search, hash }: Location, basename = ''): Address {
  const path = pathname.slice(basename.replace(/\/$/, '').length) || '/'
  return { path: encodeURI(path).replaceAll('%25', '%'), query: search.slice(1), fragment: hash }
}

/** Reads and writes a data router, or without one the history of a declarative router. */
export function connect(router: DataRouter | undefined, history: History, basename: string): Connection {
  let shown: Location
  // Each navigation makes a location with a new key. A `popstate` that echoes it repeats the key.
  let startedKey: string | undefined
  let arrivedKey: string | undefined
  /** The navigation that a redirect left to the browser. If that was to a download, the router is loading for ever. */
  let abandonedKey: string | undefined
  /** Whether a write is under way, and whether it has yet to start its navigation. */
  let writing = false
  let asked = false
  /** Whether the navigation that started last is a write, and whether that is to leave the page where it is. */
  let own = false
  let keepScroll = false
  /** The query of a write that has had its one more try. */
  let interrupted: string | undefined
  let started = 0
  /** Names the history entry. `entry` counts its changes, apart from our own. */
  let position: unknown
  let entry = 0

  function read(fallback: Address): Address {
    const state = router?.state
    const { location } = state ?? history
    if (!location) return fallback
    const target = state?.navigation.location
    const latest = target ?? location

    // A redirect continues the navigation that caused it.
    if (latest.key !== startedKey && !(startedKey !== arrivedKey && latest.state?._isRedirect)) {
      own = asked
      asked = false
      if (target && !own) started++
    }
    if (location.key !== arrivedKey) {
      const before = position
      position = indexOf(location) ?? ((state?.historyAction ?? history.action) === 'REPLACE' ? before : location.key)
      if (position !== before && !own) entry++
    }
    startedKey = latest.key
    arrivedKey = location.key

    // A shallow write would cut the first load or a revalidation short.
    const busy = target ? !(own && writing) : state && (!state.initialized || state.revalidation !== 'idle')
    const loading = own && location.key !== shown.key
    const unsure = startedKey === abandonedKey
    return { ...addressOf(location, basename), entry, started, loading, phase: busy ? 'busy' : undefined, unsure }
  }

  async function write(query: string, { history: mode, scroll, shallow }: Navigation): Promise<Outcome | void> {
    const { hash, state, mask } = (router?.state ?? history).location ?? shown
    // Only a string without a path keeps the path in every version: some add the basename to a path, and some do not.
    const to = `?${query}${hash}`
    const options = {
      replace: mode === 'replace',
      state,
      preventScrollReset: !scroll,
      // The option takes a mask as the hooks give it.
      mask: (mask && shown.mask) as Path,
      ...(shallow && { defaultShouldRevalidate: false, unstable_defaultShouldRevalidate: false }),
    }
    // A declarative router never scrolls.
    if (scroll && !router) scrollTo(0, 0)
    keepScroll = !scroll
    writing = asked = own = true
    try {
      await (router ? router.navigate(to, options) : history[mode](to, state))
    } catch (error) {
      // Early versions reject a navigation that is interrupted while they read a loader's response.
      if ((error as Error | undefined)?.name !== 'AbortError') throw error
    } finally {
      writing = asked = false
    }
    // The store has seen a write that landed, and makes an interrupted one again. Any other was refused or redirected.
    if ((own && [arrivedKey, abandonedKey].includes(startedKey)) || query === interrupted) return 'blocked'
    // Before 6.7, which added blockers, a redirect may look like an interruption. So there a write is tried only twice.
    if (!router?.state.blockers) interrupted = query
  }

  function subscribe(listener: () => void): () => void {
    function abandon(): void {
      // A write that is over was taken for interrupted, and making it again would repeat the download.
      if (!own || writing) abandonedKey = startedKey
      listener()
    }
    // Only while something loads, since it keeps a page out of Firefox's back/forward cache.
    const watchUnload = (target?: Location): void =>
      globalThis[target ? 'addEventListener' : 'removeEventListener']?.('beforeunload', abandon)
    const stop = router?.subscribe(({ navigation }) => {
      watchUnload(navigation.location)
      listener()
    })
    return () => {
      watchUnload()
      stop?.()
    }
  }

  return {
    read,
    write,
    subscribe,
    // A data router awaits `getContext` before it announces a navigation.
    lag: router && 1,
    commit(location) {
      shown = location
      if (router && own && keepScroll && location.hash) undoScroll()
    },
  }
}

/** The index that the window's history has for a location, from 6.7. Unlike the action, an echo leaves it alone. */
function indexOf({ key }: Location): number | undefined {
  const state = globalThis.history?.state
  return (state?.key ?? 'default') === key ? state?.idx : undefined
}

/** `<ScrollRestoration>` jumps to a kept fragment despite `preventScrollReset`. This undoes that before it is painted. */
function undoScroll(): void {
  const place = { left: scrollX, top: scrollY, behavior: 'instant' } as const
  queueMicrotask(() => scrollTo(place))
}
