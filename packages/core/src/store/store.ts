import { check } from '../errors/development.ts'
import { equals, format, type Update } from '../params/index.ts'
import type { WriteOptions } from '../params/trail.ts'
import { runUpdates } from './run.ts'
import type { Adapter, Address, Outcome } from './adapter.ts'
import { hasArrived, hasStarted, wasPushed } from './judge.ts'
import { changedNames, overlay } from './names.ts'
import { chooseOptions, withDefaults } from './options.ts'
import { MAX_ATTEMPTS, PATIENCE, retryDelay, spend } from './pace.ts'
import { dueOf, namesOf, navigationOf, type Flight, type Pending } from './pending.ts'
import { createPublisher } from './publisher.ts'
import { lengthError, readQuery } from './query.ts'
import type { Snapshot, Store, StoreOptions, WriteResult } from './types.ts'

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

  // `value` is `url` with the updates in flight and the waiting ones on top.
  let address = adapter.read()
  let url = readQuery(address.query)
  let value = url
  let flight: Flight | undefined
  let waiting: Pending[] = []
  /** The value before the updates whose names are not noted yet. */
  let noted = value
  /** Updates made while the query is unknown. They have not run yet. */
  const early: (() => void)[] = []
  /** Someone else's navigation, while the address has a phase. */
  let foreign: { readonly since: number } | undefined = address.phase && { since: performance.now() }
  let nextWrite = -Infinity
  let attempts = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let scheduled = false
  let insideWrite = false
  let disposed = false

  const takeSnapshot = (): Snapshot => ({
    params: value,
    settled: url === value ? undefined : url,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: !!flight || early.length > 0 || !!address.loading || !equals(value, url),
  })
  const serverSnapshot = takeSnapshot()
  const publisher = createPublisher(serverSnapshot, onError)
  const unsubscribe = adapter.subscribe(refresh)

  /** Ends every change of state: tells the listeners, and looks for work once this tick is over. */
  function commit(): void {
    if (waiting[0] && !scheduled) {
      scheduled = true
      if (lag) setTimeout(pump, lag)
      else queueMicrotask(pump)
    }
    publisher.publish(takeSnapshot())
  }

  function failure(error: unknown): WriteResult {
    // Deferred, so that a handler that throws or updates finds the store in order.
    queueMicrotask(() => onError(error))
    return { status: 'failed', error }
  }

  function update(updates: Update | readonly Update[], writeOptions?: WriteOptions): Promise<WriteResult> {
    refresh()
    const result = apply(updates, writeOptions)
    commit()
    return result
  }

  function apply(updates: Update | readonly Update[], writeOptions?: WriteOptions): Promise<WriteResult> {
    if (disposed) return Promise.resolve({ status: 'cancelled' })
    if (address.phase === 'unknown') {
      const run = async (): Promise<WriteResult> => apply(updates, writeOptions)
      return new Promise((resolve) => early.push(() => resolve(run().catch(failure))))
    }

    const { params: next, asked } = runUpdates(value, updates)
    // Formatting is saved for a query that may be too long. The address may spell its pairs longer than `toString`.
    const mayBeLong = next.toString().length + Math.max(0, address.query.length - url.toString().length) > maxLength
    const error = mayBeLong && next !== value && lengthError(format(next, options), maxLength)
    if (error) return Promise.resolve(failure(error))

    // An update that only repeats the write in flight shares its fate.
    const queue = next === value && flight && !waiting[0] ? flight.updates : waiting
    const merged = withDefaults(chooseOptions(writeOptions, asked), options)
    const due = merged.debounce ? performance.now() + merged.debounce : 0
    value = next
    return new Promise((settle) => queue.push({ options: merged, due, during: foreign, settle }))
  }

  function refresh(): void {
    if (insideWrite || disposed) return
    look()
    commit()
  }

  /** Takes in the adapter's address. `justWrote` says that whatever changed is the store's doing. */
  function look(justWrote?: boolean): void {
    const before = address
    address = adapter.read()
    const arrived = hasArrived(before, address)
    const started = hasStarted(before, address)
    if (arrived || started) {
      noteNames()
      if (flight) flight.overtaken = true
    }
    // A router may never answer for a write that it has dropped.
    if (started && flight && !justWrote) setTimeout(conclude, PATIENCE, flight)

    // A navigation that starts and arrives at once is newer than every update.
    if (started && !address.phase) foreign = undefined
    if (arrived) arrive(before, justWrote)
    foreign = address.phase && (started ? { since: performance.now() } : foreign)
    if (address.phase !== 'unknown') release()
  }

  /** Decides which updates outlive a navigation. */
  function arrive(before: Address, justWrote: boolean | undefined): void {
    const old = url
    if (address.query !== before.query) url = readQuery(address.query)
    const moved = url !== old
    const landed = moved && flight && (justWrote || overlay(url, flight.to, namesOf(flight.updates)) === url) && flight
    const ownPush = landed && navigationOf(landed.updates).history === 'push'
    const left = address.path !== before.path

    if (left || (!ownPush && wasPushed(before, address, changedNames(old, url).length === 0))) {
      cancel(left ? undefined : foreign)
      // The same values may have come in another spelling.
      if (moved) noted = value = overlay(url, value, namesOf(waiting))
    } else if (landed) {
      if (equals(url, landed.to)) url = landed.to
      finish({ status: 'written' })
    } else {
      rebase()
    }
  }

  function noteNames(): void {
    if (noted !== value) waiting.at(-1)!.names = changedNames(noted, value)
    noted = value
  }

  /** Puts the pending changes on top of the URL. A value that is as good keeps its identity, so nothing renders. */
  function rebase(): void {
    noteNames()
    const pending = [...(flight?.updates ?? []), ...waiting]
    const next = pending[0] ? overlay(url, value, namesOf(pending)) : url
    if (pending[0] ? changedNames(next, value).length > 0 : !equals(next, value)) noted = value = next
  }

  function release(): void {
    while (early[0]) early.shift()?.()
  }

  /** Cancels every update, but for those that were made during the navigation `spared`. */
  function cancel(spared?: object): void {
    clearTimeout(timer)
    noteNames()
    waiting = waiting.filter(({ during, settle }) => (spared && during === spared) || settle({ status: 'cancelled' }))
    finish({ status: 'cancelled' })
  }

  function finish(result: WriteResult): void {
    for (const { settle } of flight?.updates ?? []) settle(result)
    flight = undefined
    attempts = 0
    rebase()
  }

  /** Sends the waiting updates when their turn has come. */
  function pump(): void {
    scheduled = false
    clearTimeout(timer)
    if (waiting[0]) look()
    noteNames()
    if (waiting[0] && !flight && (!foreign || address.unsure)) {
      const wait = Math.max(dueOf(waiting), nextWrite, foreign ? foreign.since + PATIENCE : 0) - performance.now()
      if (wait <= 0 || (!foreign && equals(value, url))) return send()
      timer = setTimeout(pump, wait)
    }
    publisher.publish(takeSnapshot())
  }

  function send(): void {
    const sent = (flight = { updates: waiting, to: value })
    waiting = []
    const query = format(value, options)
    const error = lengthError(query, maxLength)
    if (equals(value, url)) finish({ status: 'unchanged' })
    else if (error) finish(failure(error))
    else write(sent, query)
    commit()
  }

  function write(sent: Flight, query: string): void {
    nextWrite = spend(nextWrite, callsPerWrite, performance.now())
    let writing: ReturnType<Adapter['write']> = undefined
    let cause: unknown
    insideWrite = true
    try {
      writing = adapter.write(query, navigationOf(sent.updates))
    } catch (error) {
      cause = error
    }
    insideWrite = false

    look(!writing)
    if (writing) {
      writing.then(
        (outcome) => (outcome || !lag ? conclude(sent, outcome) : setTimeout(conclude, lag, sent)),
        (error) => conclude(sent, 'failed', error),
      )
    } else if (flight === sent) {
      retry(sent, cause)
    }
  }

  /** Ends a write that a router is done with, unless it has landed or been cancelled meanwhile. */
  function conclude(sent: Flight, status?: Outcome | 'failed' | void, error?: unknown): void {
    if (flight === sent) look()
    if (flight === sent) {
      if (status === 'failed') finish(failure(error))
      else if (sent.overtaken && (!status || status === 'cancelled')) retry(sent)
      else finish({ status: status || 'blocked' })
    }
    commit()
  }

  /** Queues a write again, ahead of whatever waits behind it. */
  function retry(sent: Flight, cause?: unknown): void {
    if (++attempts === MAX_ATTEMPTS)
      return finish(failure(cause ?? new Error(`query: ${attempts} writes were ignored`)))
    nextWrite = Math.max(nextWrite, performance.now() + retryDelay(attempts))
    waiting = [...sent.updates, ...waiting]
    flight = undefined
  }

  return {
    get: () => value,
    subscribe(listener) {
      let seen = value
      return publisher.watch(() => {
        if (seen !== value) listener((seen = value))
      })
    },
    update,
    flush: () => update([], { history: 'replace', debounce: 0, scroll: false, shallow: true }),
    dispose() {
      disposed = true
      unsubscribe()
      cancel()
      release()
      commit()
    },
    getSnapshot: publisher.get,
    getServerSnapshot: () => serverSnapshot,
    watch: publisher.watch,
    refresh,
  }
}
