import { equals, format, type Update } from '../params/index.ts'
import type { Adapter, Outcome } from './adapter.ts'
import { createBatch, joinBatch, type Batch, type Flight } from './batch.ts'
import { hasLeft, holds, wasOvertaken } from './judge.ts'
import { changedNames, overlay } from './names.ts'
import { withDefaults } from './options.ts'
import { MAX_ATTEMPTS, retryDelay, spend } from './pace.ts'
import { createPublisher } from './publisher.ts'
import { applyUpdates, lengthError, readQuery } from './query.ts'
import type { Snapshot, Store, StoreOptions, WriteOptions, WriteResult } from './types.ts'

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
  const { onError = (error) => console.error(error) } = options

  // `value` is `url` with the changes of the batch in flight and of the queued one on top.
  let address = adapter.read()
  let url = readQuery(address)
  let value = url
  let flight: Flight | undefined
  let queued: Batch | undefined
  /** Updates made while the query is unknown. They have not run yet. */
  const early: (() => void)[] = []
  let nextWrite = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined
  let insideWrite = false
  let disposed = false

  const takeSnapshot = (): Snapshot => ({
    params: value,
    settled: equals(value, url) ? undefined : url,
    path: address.path,
    ready: address.phase !== 'unknown',
    pending: !!flight || early.length > 0 || !equals(value, url),
  })
  const serverSnapshot = takeSnapshot()
  const publisher = createPublisher(serverSnapshot, onError)
  const unsubscribe = adapter.subscribe(refresh)

  /** Ends every change of state: tells the listeners, and looks for work once this tick is over. */
  function commit(): void {
    if (queued) queueMicrotask(pump)
    publisher.publish(takeSnapshot())
  }

  function failure(error: unknown): WriteResult {
    // Deferred, so that a handler that throws or updates finds the store in order.
    queueMicrotask(() => onError(error))
    return { status: 'failed', error }
  }

  function update(updates: Update | readonly Update[], writeOptions?: WriteOptions): Promise<WriteResult> {
    refresh()
    return apply(updates, writeOptions)
  }

  function apply(updates: Update | readonly Update[], writeOptions?: WriteOptions): Promise<WriteResult> {
    if (disposed || address.phase === 'leaving') return Promise.resolve({ status: 'cancelled' })
    if (address.phase === 'unknown') {
      const run = async (): Promise<WriteResult> => apply(updates, writeOptions)
      const result = new Promise<WriteResult>((resolve) => early.push(() => resolve(run().catch(failure))))
      commit()
      return result
    }

    const next = applyUpdates(value, updates)
    const error = next !== value && lengthError(next, options)
    if (error) return Promise.resolve(failure(error))
    if (next === value && flight && !queued) return flight.result

    const names = changedNames(value, next)
    queued = joinBatch(queued ?? createBatch(), names, withDefaults(writeOptions, options), performance.now())
    value = next
    const { result } = queued
    commit()
    return result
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
    const moved = address.query !== before.query
    if (moved) url = readQuery(address)
    const landed = moved && flight && (justWrote || holds(url, flight))

    if (hasLeft(before, address, !!landed && flight?.history === 'push')) {
      cancel()
      if (moved) value = url
    } else if (landed) {
      finish({ status: 'written' })
    } else if (moved) {
      rebase()
    }
    if (address.phase !== 'unknown') release()
  }

  /** Puts the unsettled changes on top of the URL. A value that is as good keeps its identity, so nothing renders. */
  function rebase(): void {
    const next = overlay(url, value, [...(flight?.names ?? []), ...(queued?.names ?? [])])
    if (flight || queued ? changedNames(next, value).length > 0 : !equals(next, value)) value = next
  }

  function release(): void {
    while (early.length > 0) early.shift()?.()
  }

  function cancel(): void {
    clearTimeout(timer)
    queued?.settle({ status: 'cancelled' })
    queued = undefined
    finish({ status: 'cancelled' })
  }

  function finish(result: WriteResult): void {
    flight?.settle(result)
    flight = undefined
    rebase()
  }

  /** Sends the queued batch when its turn has come. */
  function pump(): void {
    clearTimeout(timer)
    if (queued) look()
    if (queued && !flight && !address.phase) {
      const wait = Math.max(queued.due, nextWrite) - performance.now()
      if (wait <= 0 || equals(value, url)) return send(queued)
      timer = setTimeout(pump, wait)
    }
    publisher.publish(takeSnapshot())
  }

  function send(batch: Batch): void {
    const sent = (flight = { ...batch, from: url, to: value })
    queued = undefined
    const error = lengthError(value, options)
    if (equals(value, url)) finish({ status: 'unchanged' })
    else if (error) finish(failure(error))
    else write(sent)
    commit()
  }

  function write(sent: Flight): void {
    const { history, scroll, shallow } = sent
    nextWrite = spend(nextWrite, adapter.callsPerWrite ?? 1, performance.now())
    let writing: ReturnType<Adapter['write']> = undefined
    let cause: unknown
    insideWrite = true
    try {
      writing = adapter.write(format(sent.to, options), { history, scroll, shallow })
    } catch (error) {
      cause = error
    }
    insideWrite = false

    look(!writing)
    if (writing) {
      writing.then(
        (outcome) => conclude(sent, outcome),
        (error) => conclude(sent, 'failed', error),
      )
    } else if (flight === sent) {
      retry(sent, cause)
    }
  }

  /** Ends a write that a router is done with, unless it has landed or been cancelled meanwhile. */
  function conclude(sent: Flight, status: Outcome | 'failed' | void, error?: unknown): void {
    if (flight === sent) look()
    if (flight === sent) {
      if (status === 'failed') finish(failure(error))
      else if (!status && wasOvertaken(sent, address, url)) retry(sent)
      else finish({ status: status || 'blocked' })
    }
    commit()
  }

  /** Queues a write again, together with whatever was queued behind it. */
  function retry(sent: Flight, cause?: unknown): void {
    const attempts = sent.attempts + 1
    if (attempts === MAX_ATTEMPTS) return finish(failure(cause ?? new Error(`query: ${attempts} writes were ignored`)))
    nextWrite = Math.max(nextWrite, performance.now() + retryDelay(attempts))
    queued?.settle(sent.result)
    queued = joinBatch({ ...sent, attempts }, queued?.names ?? [], queued ?? {}, 0)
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
