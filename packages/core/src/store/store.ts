import { check } from '../errors/development.ts'
import type { Update } from '../params/index.ts'
import type { WriteOptions } from '../params/write-options.ts'
import type { Adapter } from './adapter.ts'
import { DEFAULT_OPTIONS, resolveOptions } from './options.ts'
import { extend, type Parts } from './parts.ts'
import type { Change, Postponed, Updated } from './rules/events.ts'
import { step } from './rules/step.ts'
import { canRun } from './rules/updates.ts'
import { runUpdates } from './run.ts'
import { createShell } from './shell.ts'
import { currentTick } from './tick.ts'
import type { Store, StoreOptions, WriteResult } from './types.ts'

/**
 * Makes a store for the query behind an adapter.
 *
 * @example
 * const history = memoryHistory('/shop?q=boots')
 * const store = createStore(history)
 * await store.update(toggle('brand', 'hoka'), { history: 'push' }) // => { status: 'written' }
 * history.url // => '/shop?q=boots&brand=hoka'
 */
export function createStore(adapter: Adapter, options: StoreOptions = {}): Store {
  check('adapter', adapter)
  check('readable', options.readable)

  const rules = extend(step, options)
  const { state, dispatch, refresh, getSnapshot, watch } = createShell(rules, adapter, options)
  const serverSnapshot = getSnapshot()
  const unsubscribe = adapter.subscribe(refresh)
  const get: Store['get'] = () => state().value
  dispatch({ type: 'opened' })

  let isUpdating = false

  function update(updates: Update | readonly Update[], given?: WriteOptions): Promise<WriteResult> {
    function run(): Change {
      isUpdating = true
      try {
        const { params, asked, revise } = runUpdates(get(), updates)
        return { value: params, options: resolveOptions(revise?.(given) ?? given, asked, options), tick: currentTick() }
      } finally {
        isUpdating = false
      }
    }
    const send = (event: Omit<Updated, 'resolvers'> | Omit<Postponed, 'resolvers'>): Promise<WriteResult> =>
      new Promise((resolve) => dispatch({ ...event, resolvers: [resolve] }))

    // An update that is made inside another runs after it, since the result of that one would overwrite it.
    if (isUpdating) return Promise.resolve({ type: 'postponed', run } as const).then(send)
    refresh()
    // Outside the promise, so that an update that throws does so to the caller.
    return send(canRun(state()) ? { type: 'updated', ...run() } : { type: 'postponed', run })
  }

  return {
    get,
    subscribe(listener) {
      let seen = get()
      return watch(() => {
        if (seen === get()) return
        seen = get()
        listener(seen)
      })
    },
    update,
    flush: () => update([], DEFAULT_OPTIONS),
    dispose() {
      unsubscribe()
      dispatch({ type: 'disposed' })
    },
    getSnapshot,
    getServerSnapshot: () => serverSnapshot,
    watch,
    refresh,
    '~parts': { adapter, options, rules, state } satisfies Parts,
  }
}
