import type { Address } from '@querent/core/store'
import type { Location, NavigateOptions } from 'react-router'

/** `basename` is cut off the path. Early versions render a path as the link spelled it, and read it back escaped. */
export function addressOf({ pathname, search, hash }: Location, basename = ''): Address {
  // Some versions merge repeated slashes as they render or navigate, and all of them match the same routes.
  const path = `/${pathname.slice(basename.replace(/\/$/, '').length)}`.replace(/\/+/g, '/')
  return { path: encodeURI(path).replaceAll('%25', '%'), query: search.slice(1), fragment: hash }
}

/**
 * A location's index in the window's history, from version 6.7. An echo changes the history's `action`, but not this.
 */
export function indexOf({ key }: Location): number | undefined {
  const state = globalThis.history?.state
  return (state?.key ?? 'default') === key ? state?.idx : undefined
}

/** Whether a redirect made this location. The router says so in the entry's state, from 6.6, and leaves it there. */
export function isRedirect({ state }: Location): boolean {
  return state?._isRedirect === true
}

/** The options with which a navigation keeps this location's state and mask. */
export function keeping(location: Location & { readonly unstable_mask?: Location['mask'] }): NavigateOptions {
  const mask = location.mask ?? location.unstable_mask
  // Without a path a mask keeps its own, whether or not the version adds the basename to one.
  const sameMask = mask && { search: mask.search, hash: mask.hash }
  const state = isRedirect(location) ? withoutFlags(location.state) : location.state
  return { state, ...(sameMask && { mask: sameMask, unstable_mask: sameMask }) }
}

function withoutFlags(state: object): object | null {
  const entries = Object.entries(state).filter(([name]) => name !== '_isRedirect' && name !== '_isFetchActionRedirect')
  return entries.length > 0 ? Object.fromEntries(entries) : null
}
