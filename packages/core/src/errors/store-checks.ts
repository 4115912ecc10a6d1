// Checks of how a store is made, and of its options.
import { kindOf } from './kind-of.ts'
import { anyOf, mismatch } from './messages.ts'

export function adapter(given: { readonly read?: unknown; readonly subscribe?: unknown } | undefined): void {
  if (typeof given?.read === 'function' && typeof given.subscribe === 'function') return
  const advice =
    typeof given === 'function'
      ? 'Call it, as in createStore(memoryHistory())'
      : 'Pass browserHistory(), memoryHistory(url), or an object with read, write and subscribe'
  throw new TypeError(`createStore: expected an adapter, got ${kindOf(given)}. ${advice}`)
}

/** `type` is `typeof window`. */
export function inBrowser(type: string): void {
  if (type !== 'undefined') return
  throw new Error('browserHistory, hashHistory: expected a window, got none. On a server, use memoryHistory(url)')
}

/**
 * Not thrown, since the update is better made than lost: the number may come from a user's settings, and some routers
 * take any other word for a replace.
 */
export function writeOptions({ history, debounce }: { readonly history: string; readonly debounce: number }): void {
  if (history !== 'push' && history !== 'replace') {
    console.error(new TypeError(mismatch('history', anyOf(['push', 'replace']), history)))
  }
  if (Number.isNaN(debounce)) {
    console.error(
      new TypeError('debounce: expected milliseconds, got NaN. Pass a number; this update is written at once'),
    )
  }
}

/** Adds what to do next to an error that production has too. */
export function advise(error: Error, advice: string): void {
  error.message += `. ${advice}`
}
