'use client'

import type { SearchParams } from '@querent/core'
import { hookArguments, type Change } from '@querent/core/binding'
import type { SchemaWith } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { useState, useSyncExternalStore } from 'react'
import { createStateSelector, type Status } from './selection.ts'
import { useLatest } from './use-latest.ts'
import { useView } from './use-view.ts'

/** Applies updates, or with a schema a patch. It keeps its identity for the life of the component. */
export type UpdateParams<State = never> = (change: Change<State>, options?: WriteOptions) => Promise<WriteResult>

/**
 * The query as a schema's state, and the function that changes it. The component renders only when one of the schema's
 * fields changes. `options` are the defaults of its writes.
 *
 * @example
 * const shop = defineSchema({ q: text({ default: '' }) })
 * function Search() {
 *   const [state, update] = useSearchParams(shop)
 *   return <input value={state.q} onChange={(event) => update({ q: event.target.value }, { debounce: 300 })} />
 * }
 */
export function useSearchParams<State>(
  schema: SchemaWith<State>,
  options?: WriteOptions,
): [state: State, update: UpdateParams<State>, status: Status]
/**
 * The whole query, and the function that changes it.
 *
 * @example
 * function Facet() {
 *   const [params, update] = useSearchParams()
 *   return <input type="checkbox" checked={params.has('brand', 'hoka')} onChange={() => update(toggle('brand', 'hoka'))} />
 * }
 */
export function useSearchParams(options?: WriteOptions): [params: SearchParams, update: UpdateParams, status: Status]
export function useSearchParams<State>(
  first?: SchemaWith<State> | WriteOptions,
  options?: WriteOptions,
): [unknown, UpdateParams<State> | UpdateParams, Status] {
  const [store, view] = useView()
  const source = { store, ...hookArguments(first, options) }
  const latest = useLatest(source)
  const [select] = useState(createStateSelector)
  const [update] = useState((): UpdateParams<State> => (change, options) => view.write(latest.current, change, options))

  const { state, status } = useSyncExternalStore(
    store.watch,
    () => select(view.read(store), source.schema),
    () => select(store.getServerSnapshot(), source.schema),
  )
  return [state, update, status]
}
