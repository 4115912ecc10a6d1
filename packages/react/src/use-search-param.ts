'use client'

import { createParam, type Param } from '@querent/core/binding'
import type { Field } from '@querent/core/schema'
import type { Snapshot, WriteOptions, WriteResult } from '@querent/core/store'
import { useMemo, useState, useSyncExternalStore } from 'react'
import { useLatest } from './use-latest.ts'
import { useView } from './use-view.ts'

/** Sets a parameter to a value, or to a function of its latest value. `null` clears it. */
export type SetParam<T> = (next: T | null | ((current: T) => T | null), options?: WriteOptions) => Promise<WriteResult>

/**
 * One parameter, as `useState` would give it. `options` are the defaults of its writes.
 *
 * @example
 * function NextPage() {
 *   const [page, setPage] = useSearchParam('page', integer({ default: 1 }))
 *   return <button onClick={() => setPage((n) => n + 1)}>Page {page + 1}</button>
 * }
 */
export function useSearchParam<T>(name: string, field: Field<T>, options?: WriteOptions): [value: T, set: SetParam<T>] {
  const [store, view] = useView()
  const param = useMemo(() => createParam(name, field), [name, field])
  const latest = useLatest({ store, options, param })
  const [select] = useState(createParamSelector<T>)
  const [set] = useState((): SetParam<T> => (next, options) => {
    const valueFor = typeof next === 'function' ? (next as (current: T) => T | null) : () => next
    return view.write(latest.current, latest.current.param.set(valueFor), options)
  })

  const value = useSyncExternalStore(
    store.watch,
    () => select(param, view.read(store)),
    () => select(param, store.getServerSnapshot()),
  )
  return [value, set]
}

/** Makes one component's selector. It returns the same value until the content changes, even for a new field. */
function createParamSelector<T>(): (param: Param<T>, snapshot: Snapshot) => T {
  let last: T | undefined
  return (param, { params }) => {
    last = param.read(params, last)
    return last
  }
}
