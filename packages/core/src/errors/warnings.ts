// Warnings of a set-up that looks right and is not.

/** Keys that a router keeps in every history entry's state, with the entry that connects it. */
const ROUTERS = [
  [['idx'], '@querent/react/react-router'],
  [['__TSR_index'], '@querent/react/tanstack-router'],
  [['__NA'], '@querent/react/next'],
  [['__N'], '@querent/react/next-pages'],
  [['position', 'current'], '@querent/vue/vue-router'],
] as const

interface Watched {
  readonly watch: (listener: () => void) => () => void
  readonly getSnapshot: () => { readonly pending: boolean }
}

/** Warns once if the store writes to a history that a router keeps, which looks right until the router is asked. */
export function unseenByRouter(store: Watched): void {
  const stop = store.watch(() => {
    const entry = ROUTERS.find(([keys]) => keys.every((key) => key in Object(history.state)))?.[1]
    if (!entry || !store.getSnapshot().pending) return
    stop()
    console.warn(`Querent: the router will not see this update. Set up ${entry}, and call the hooks below it.`)
  })
}

const warned = /* @__PURE__ */ new WeakSet<object>()

/** Warns once for each adapter, since a guard that awaits an update makes every navigation late and nothing fail. */
export function held(result: { readonly held?: boolean | undefined }, adapter: object): void {
  if (!result.held || warned.has(adapter)) return
  warned.add(adapter)
  console.warn(
    'Querent: a navigation has held an update for 2 s. The change is kept. If a guard, loader or middleware awaits that update, each is waiting for the other: redirect there, or do not await it.',
  )
}
