import type { AnyRouter, HistoryLocation, RouterState } from '@tanstack/react-router'
import { onUnload } from '../unload.ts'

/** A route may redirect to another document. If that is a download, the page stays, and the router loads for ever. */
export interface Downloads {
  /** The last entry that has loaded, if the current one has redirected to another document, such as a download. */
  fallback(): HistoryLocation | undefined
  /** Calls `listener` when the router leaves an entry to the browser. Returns the function that stops it. */
  subscribe(listener: () => void): () => void
}

export function trackDownloads(router: AnyRouter): Downloads {
  let loaded: HistoryLocation = router.history.location
  let abandoned: HistoryLocation | undefined
  let listener: (() => void) | undefined
  let stopWatching: (() => void) | undefined

  function abandon(): void {
    abandoned = router.history.location
    listener?.()
  }

  return {
    fallback() {
      const { state, history } = router
      if (loadedKey(state) === history.location.state.key) loaded = history.location
      stopWatching?.()
      stopWatching = listener && state.isLoading ? onUnload(abandon) : undefined
      if (!state.isLoading || abandoned !== history.location) abandoned = undefined
      return abandoned && loaded
    },
    subscribe(given) {
      listener = given
      return () => {
        listener = undefined
        stopWatching?.()
      }
    },
  }
}

/** The key of the router's entry, once that has loaded. */
export function loadedKey({ isLoading, location }: RouterState): string | undefined {
  return isLoading ? undefined : location.state.key
}
