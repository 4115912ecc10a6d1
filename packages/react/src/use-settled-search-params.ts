'use client'

import type { SearchParams } from '@querent/core'
import { differsFrom, hookArguments, selectSettled, type Settled } from '@querent/core/binding'
import type { Issue, SchemaWith } from '@querent/core/schema'
import type { Snapshot } from '@querent/core/store'
import { useMemo, useState, useSyncExternalStore } from 'react'
import { useDeferredUnlessHeld } from './use-deferred-unless-held.ts'
import { useView } from './use-view.ts'

/** The options of `useSettledSearchParams`. */
export interface SettledOptions {
  /**
   * By default React renders a new state in the background, so a component that suspends on it keeps its old content.
   * With `false` the state changes in the same render as the address, so a request starts sooner.
   */
  readonly defer?: boolean | undefined
}

/** What `useSettledSearchParams` tells beside the state. */
export interface SettledStatus {
  /** Whether the live state differs from this one, so that what was fetched with it is about to be replaced. */
  readonly stale: boolean
  /** What is invalid in the URL. Those fields have their defaults. */
  readonly issues: readonly Issue[]
  /** `false` while the real query is unknown, as on a static page before it has hydrated. */
  readonly ready: boolean
}

/**
 * The state to fetch with: what the address holds, without updates that are still waiting. Pass `defer: false`
 * unless the component suspends on it.
 *
 * @example
 * const shop = defineSchema({ q: text({ default: '' }) })
 * function Heading() {
 *   const [state, { stale }] = useSettledSearchParams(shop, { defer: false })
 *   return <h1 aria-busy={stale}>Results for {state.q}</h1>
 * }
 */
export function useSettledSearchParams<State>(
  schema: SchemaWith<State>,
  options?: SettledOptions,
): [state: State, status: SettledStatus]
/**
 * The whole query as the address holds it, without updates that are still waiting.
 *
 * @example
 * function Export() {
 *   const [params] = useSettledSearchParams()
 *   return <a href={`/export.csv?${params.toString()}`}>Export</a>
 * }
 */
export function useSettledSearchParams(options?: SettledOptions): [params: SearchParams, status: SettledStatus]
export function useSettledSearchParams<State>(
  first?: SchemaWith<State> | SettledOptions,
  second?: SettledOptions,
): [State, SettledStatus] {
  const { schema, options } = hookArguments<State, SettledOptions>(first, second)
  const [store, view] = useView()
  const [select] = useState(createSettledSelector<State>)

  const current = useSyncExternalStore(
    store.watch,
    () => select(view.read(store), schema),
    () => select(store.getServerSnapshot(), schema),
  )
  // Deferring `null`, which never changes, saves the second render.
  const deferred = useDeferredUnlessHeld(options?.defer === false ? null : current)
  // A state that another schema read would not have this one's type.
  const shown = !deferred || differsFrom(deferred, deferred.params, schema) ? current : deferred

  const stale = useSyncExternalStore(
    store.watch,
    () => differsFrom(shown, view.read(store).params, schema),
    () => false,
  )
  const { state, issues, ready } = shown
  return [state, useMemo(() => ({ stale, issues, ready }), [stale, issues, ready])]
}

function createSettledSelector<State>(): (snapshot: Snapshot, schema: SchemaWith<State> | undefined) => Settled<State> {
  let last: Settled<State> | undefined
  return (snapshot, schema) => (last = selectSettled(snapshot, schema, last))
}
