import { vi } from 'vitest'
import { createStore } from '../index.ts'
import { faultyRouter } from './router.ts'

export const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms)
export const SLOW = { kind: 'accept', delay: 100 }

/** A store on a router that behaves as listed, and as the last entry says from then on. */
export function setUp(url, behaviours = [{ kind: 'accept' }], options = {}) {
  let count = 0
  const router = faultyRouter(url, () => behaviours[Math.min(count++, behaviours.length - 1)])
  const onError = vi.fn()
  const store = createStore(router.adapter, { onError, ...options })
  const shown = []
  store.subscribe((params) => shown.push(params.toString()))
  return { router, history: router.history, writes: router.writes, store, shown, onError }
}

export async function statuses(...results) {
  await vi.runAllTimersAsync()
  return (await Promise.all(results)).map(({ status }) => status)
}
