import type { Update } from '../params/index.ts'
import { withDefaults } from './options.ts'
import type { Store, WriteOptions, WriteResult } from './types.ts'

// An update is a plain function of the query, and may be wrapped in others. Which keys it changes is known only while it
// runs, which is synchronous, so a schema's `writes` reach the hook that runs it through these two.
let hookOptions: WriteOptions | undefined
let asked: WriteOptions | undefined

/** Updates the store with the call's `options`, over what the updates `ask` for, over the hook's `defaults`. */
export function updateAsAsked(
  store: Store,
  updates: Update | readonly Update[],
  options: WriteOptions | undefined,
  defaults: WriteOptions | undefined,
): Promise<WriteResult> {
  // The store reads this object once it has run the updates, which may be later.
  const chosen = withDefaults(options, defaults)
  const open: Update = (params) => {
    hookOptions = defaults
    asked = undefined
    return params
  }
  const close: Update = (params) => {
    Object.assign(chosen, withDefaults(options, asked ?? defaults))
    return params
  }
  return store.update([open, updates, close].flat(), chosen)
}

/** Says that the running update has changed a key with these options. Several combine as waiting updates do. */
export function ask(options: WriteOptions | undefined): void {
  const next = withDefaults(options, hookOptions)
  const { history, debounce, scroll, shallow } = asked ?? next
  asked = {
    history: prefer('push', history, next.history),
    debounce: debounce && next.debounce ? Math.min(debounce, next.debounce) : prefer(0, debounce, next.debounce),
    scroll: prefer(true, scroll, next.scroll),
    shallow: prefer(false, shallow, next.shallow),
  }
}

/** The winner if either is that. Otherwise they are the same, or one of them leaves the choice to the store. */
function prefer<T>(winner: T, a: T | undefined, b: T | undefined): T | undefined {
  return a === winner || a === b ? a : b === winner ? b : undefined
}
