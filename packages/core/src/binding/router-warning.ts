import type { Store } from '../store/index.ts'

declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** Keys that a router keeps in every history entry's state, with the entry that connects it. */
const ROUTERS = [
  [['idx'], '@querent/react/react-router'],
  [['__TSR_index'], '@querent/react/tanstack-router'],
  [['__NA'], '@querent/react/next'],
  [['__N'], '@querent/react/next-pages'],
  [['position', 'current'], '@querent/vue/vue-router'],
] as const

/** Warns once if the store writes to a history that a router keeps, which looks right until the router is asked. */
function warn(store: Store): void {
  const stop = store.watch(() => {
    const entry = ROUTERS.find(([keys]) => keys.every((key) => key in Object(history.state)))?.[1]
    if (!entry || !store.getSnapshot().pending) return
    stop()
    console.warn(`Querent: the router will not see this update. Set up ${entry}, and call the hooks below it.`)
  })
}

/** Does nothing in production, where a bundler drops it all. With no bundler, `process` is not defined. */
export function warnOfRouter(store: Store): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(store)
  } catch {
    warn(store)
  }
}
