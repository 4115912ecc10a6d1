import { check } from '../errors/development.ts'
import type { Update } from '../params/index.ts'
import type { WriteOptions } from '../params/write-options.ts'
import type { Adapter } from './adapter.ts'
import { reportingTo } from './attempt.ts'
import { DEFAULT_OPTIONS, resolveOptions } from './options.ts'
import { extend, type Parts } from './parts.ts'
import { createPublisher } from './publisher.ts'
import type { Change, Postponed, Updated } from './rules/events.ts'
import { snapshotOf } from './rules/snapshot.ts'
import { step } from './rules/step.ts'
import { canRun } from './rules/updates.ts'
import { runUpdates } from './run.ts'
import { createShell } from './shell.ts'
import { currentTick } from './tick.ts'
import type { Store, StoreOptions, WriteResult } from './types.ts'

const logError = (error: unknown): void => console.error(error)

/** For `onError` itself, which may throw too. */
const attemptOrLog = /* @__PURE__ */ reportingTo(logError)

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
  const { readable, maxLength = 65_536 } = options
  const onError = (error: unknown): void => attemptOrLog(() => (options.onError ?? logError)(error))
  const { lag = 0, callsPerWrite = 1 } = adapter
  check('readable', readable)

  const rules = extend(step, options)
  const settings = { readable, maxLength, lag, callsPerWrite, canGoBack: !!adapter.back }
  const shell = createShell(rules, adapter, settings, onError, () => publisher.publish(snapshotOf(shell.state())))
  const serverSnapshot = snapshotOf(shell.state())
  const publisher = createPublisher(serverSnapshot, reportingTo(onError))
  const unsubscribe = adapter.subscribe(shell.refresh)
  const get: Store['get'] = () => shell.state().value
  shell.dispatch({ type: 'opened' })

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
      new Promise((resolve) => shell.dispatch({ ...event, resolvers: [resolve] }))

    // An update that is made inside another runs after it, since the result of that one would overwrite it.
    if (isUpdating) return Promise.resolve({ type: 'postponed', run } as const).then(send)
    shell.refresh()
    // Outside the promise, so that an update that throws does so to the caller.
    return send(canRun(shell.state()) ? { type: 'updated', ...run() } : { type: 'postponed', run })
  }

  return {
    get,
    subscribe(listener) {
      let seen = get()
      return publisher.watch(() => {
        if (seen === get()) return
        seen = get()
        listener(seen)
      })
    },
    update,
    flush: () => update([], DEFAULT_OPTIONS),
    dispose() {
      unsubscribe()
      shell.dispatch({ type: 'disposed' })
    },
    getSnapshot: publisher.get,
    getServerSnapshot: () => serverSnapshot,
    watch: publisher.watch,
    refresh: shell.refresh,
    '~parts': { adapter, options, rules, state: shell.state } satisfies Parts,
  }
}
