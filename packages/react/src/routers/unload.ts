/**
 * Tells when the browser is asked for another document. That may be a download, after which the page stays, and the
 * router that asked never ends its navigation. Returns the function that stops it, which is to be called as soon as
 * nothing is loading: the listener keeps a page out of Firefox's back/forward cache.
 */
export function onUnload(listener: () => void): () => void {
  // A memory router also runs where there is no window.
  globalThis.addEventListener?.('beforeunload', listener)
  return () => globalThis.removeEventListener?.('beforeunload', listener)
}
