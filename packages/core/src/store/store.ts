import { check } from '../errors/development.ts'
import type { Update } from '../params/index.ts'
import type { WriteOptions } from '../params/trail.ts'
import type { Adapter } from './adapter.ts'
import { chooseOptions, withDefaults } from './options.ts'
import { createPublisher } from './publisher.ts'
import type { Ticket, Updated } from './rules/events.ts'
import { snapshotOf } from './rules/snapshot.ts'
import { canRun } from './rules/updates.ts'
import { runUpdates } from './run.ts'
import { createShell } from './shell.ts'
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
  const { readable, maxLength = 65_536, onError = (error) => console.error(error) } = options
  const { lag = 0, callsPerWrite = 1 } = adapter
  check('readable', readable)

  const shell = createShell(adapter, { readable, maxLength, lag, callsPerWrite }, onError, () =>
    publisher.publish(snapshotOf(shell.state())),
  )
  const serverSnapshot = snapshotOf(shell.state())
  const publisher = createPublisher(serverSnapshot, onError)
  const unsubscribe = adapter.subscribe(shell.refresh)
  const get: Store['get'] = () => shell.state().value

  /** Throws if an update does. */
  function run(updates: Update | readonly Update[], given: WriteOptions | undefined): Omit<Updated, 'ticket'> {
    const { params, asked } = runUpdates(get(), updates)
    return { type: 'updated', value: params, options: withDefaults(chooseOptions(given, asked), options) }
  }

  function update(updates: Update | readonly Update[], given?: WriteOptions): Promise<WriteResult> {
    shell.refresh()
    if (canRun(shell.state())) {
      const event = run(updates, given)
      return new Promise((ticket) => shell.dispatch({ ...event, ticket }))
    }
    const job = (ticket: Ticket | undefined): Updated => ({ ...run(updates, given), ticket })
    return new Promise((ticket) => shell.dispatch({ type: 'postponed', job, ticket }))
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
    flush: () => update([], { history: 'replace', debounce: 0, scroll: false, shallow: true }),
    dispose() {
      unsubscribe()
      shell.dispatch({ type: 'disposed' })
    },
    getSnapshot: publisher.get,
    getServerSnapshot: () => serverSnapshot,
    watch: publisher.watch,
    refresh: shell.refresh,
  }
}
