import { check } from '../errors/development.ts'
import type { Adapter, Address, Navigation } from './adapter.ts'
import type { Effect, Event, Resolver, RunUpdate, WriteEnded } from './rules/events.ts'
import { snapshotOf } from './rules/snapshot.ts'
import { initialState, type State } from './rules/state.ts'
import type { Step } from './rules/step.ts'
import type { Snapshot, Store, StoreOptions } from './types.ts'

export interface Shell extends Pick<Store, 'getSnapshot' | 'watch' | 'refresh'> {
  readonly state: () => State
  readonly dispatch: (event: Event) => void
}

/** Stands in until an adapter whose first `read` threw can be read. */
const UNKNOWN: Address = { path: '', query: '', phase: 'unknown' }

/** `setTimeout` fires at once for any longer delay. A timer that is due early is only set again. */
const MAX_DELAY = 2 ** 31 - 1

/** Runs the rules against an adapter and the clock, and tells listeners of the result. It decides nothing. */
export function createShell(step: Step, adapter: Adapter, options: StoreOptions): Shell {
  const { readable, maxLength = 65_536, onError = (error) => console.error(error) } = options
  const { lag = 0, callsPerWrite = 1 } = adapter
  const settings = { readable, maxLength, lag, callsPerWrite, canGoBack: !!adapter.back }
  const read = (): Address | undefined => attempt(() => adapter.read())
  const listeners = new Set<() => void>()
  let state = initialState(read() ?? UNKNOWN, settings, performance.now())
  let snapshot = snapshotOf(state)
  let timeout: ReturnType<typeof setTimeout> | undefined
  /** True during `adapter.write`. The address is not read then, since the adapter may have changed only part of it. */
  let writing = false

  function report(error: unknown): void {
    try {
      onError(error)
    } catch (thrown) {
      console.error(thrown)
    }
  }

  /** Calls code that is not the store's own, and must not stop it by throwing. */
  function attempt<T>(call: () => T): T | undefined {
    try {
      return call()
    } catch (error) {
      report(error)
      return undefined
    }
  }

  function publish(): void {
    const next = snapshotOf(state)
    if ((Object.keys(next) as (keyof Snapshot)[]).every((key) => next[key] === snapshot[key])) return
    snapshot = next
    for (const listener of listeners) listener()
  }

  function advance(event: Event): void {
    const [next, effects] = step(state, event, performance.now())
    state = next
    for (const effect of effects) attempt(() => perform(effect))
  }

  function look(caused?: boolean): void {
    const address = !writing && !state.disposed && read()
    if (address) advance({ type: 'address seen', address, caused })
  }

  function dispatch(event: Event): void {
    advance(event)
    publish()
  }

  /** Dispatches a timer's event or a router's answer. Reads the address first, in case it has changed unannounced. */
  function resume(event: Event): void {
    look()
    dispatch(event)
  }

  function perform(effect: Effect): void {
    switch (effect.type) {
      case 'write':
        return write(effect.id, effect.query, effect.navigation)
      case 'go back':
        return adapter.back?.()
      case 'set timer':
        return setTimer(effect.delay)
      case 'settle':
        check('held', effect.result, adapter)
        return effect.resolvers.forEach((resolve) => resolve(effect.result))
      case 'report':
        // Deferred, so that a handler that updates finds the store in order.
        return queueMicrotask(() => report(effect.error))
      case 'run':
        return runPostponed(effect.run, effect.resolvers)
      case 'call':
        return effect.call()
    }
  }

  function write(id: number, query: string, navigation: Navigation): void {
    const ended = (ending: WriteEnded['ending'], error?: unknown): Event => ({ type: 'write ended', id, ending, error })
    let answer: ReturnType<Adapter['write']> = undefined
    let thrown: unknown
    writing = true
    try {
      answer = adapter.write(query, navigation)
    } catch (error) {
      thrown = error
    }
    writing = false

    look(!answer)
    if (!answer) return advance(ended('returned', thrown))
    answer.then(
      (outcome) => resume(ended(outcome || undefined)),
      (error) => resume(ended('rejected', error)),
    )
  }

  function setTimer(delay: number): void {
    const wake = (): void => resume({ type: 'timer due' })
    clearTimeout(timeout)
    if (delay === 0) queueMicrotask(wake)
    else if (delay < Infinity) timeout = setTimeout(wake, Math.min(delay, MAX_DELAY))
  }

  /** Runs a postponed update. Its caller has already returned, so an error becomes a `failed` result. */
  function runPostponed(run: RunUpdate, resolvers: readonly Resolver[]): void {
    try {
      advance({ type: 'updated', ...run(), resolvers })
    } catch (error) {
      advance({ type: 'threw', error, resolvers })
    }
  }

  return {
    state: () => state,
    dispatch,
    getSnapshot: () => snapshot,
    watch(listener) {
      const guarded = (): void => attempt(listener)
      listeners.add(guarded)
      return () => void listeners.delete(guarded)
    },
    refresh() {
      if (writing) return
      look()
      publish()
    },
  }
}
