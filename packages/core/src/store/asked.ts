import type { Update } from '../params/index.ts'
import { withDefaults } from './options.ts'
import type { Store, WriteOptions, WriteResult } from './types.ts'

/** A hook's update: the options that the store will read, the call's, the hook's, and those asked for so far. */
type Running = [
  chosen: WriteOptions,
  options: WriteOptions | undefined,
  defaults: WriteOptions | undefined,
  asked?: WriteOptions,
]

// An update is a plain function of the query, and may be wrapped in others. Which keys it changes is known only while it
// runs, so a schema finds the hook's options here. Registered, as the two may come from different copies of the package.
const RUNNING = /* @__PURE__ */ Symbol.for('querent.update')

type Holder = { [RUNNING]?: Running }

/** Updates the store with the call's `options`, over what the updates `ask` for, over the hook's `defaults`. */
export function updateAsAsked(
  store: Store,
  updates: Update | readonly Update[],
  options: WriteOptions | undefined,
  defaults: WriteOptions | undefined,
): Promise<WriteResult> {
  // The store copies this object once it has run the updates, which may be later.
  const chosen = withDefaults(options, defaults)
  const open: Update = (params) => {
    ;(globalThis as Holder)[RUNNING] = [chosen, options, defaults]
    return params
  }
  return store.update([open, updates].flat(), chosen)
}

/** Says that the running update has changed a key with these options. Several combine as waiting updates do. */
export function ask(own: WriteOptions | undefined): void {
  const running = (globalThis as Holder)[RUNNING]
  if (!running) return
  const [chosen, options, defaults, asked] = running
  const next = withDefaults(options, withDefaults(own, defaults))
  const { history, debounce, scroll, shallow } = asked ?? next
  running[3] = Object.assign(chosen, {
    history: combine(history, next.history, 'push'),
    debounce: combine(debounce, next.debounce, 0),
    scroll: combine(scroll, next.scroll, true),
    shallow: combine(shallow, next.shallow, false),
  })
}

/** The winner if either is that, or else the shorter wait. If one leaves the choice to the store, so does the result. */
function combine<T>(a: T | undefined, b: T | undefined, winner: T): T | undefined {
  if (a === winner || a === b) return a
  return b === winner ? b : (Math.min(a as number, b as number) as T) || undefined
}
