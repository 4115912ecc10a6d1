'use client'

import { defineSchema, type Field, type Patch, type Schema } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { useCallback, useMemo } from 'react'
import { useLatest } from './use-latest.ts'
import { useSearchParams } from './use-search-params.ts'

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
  const schema = useMemo(() => defineSchema({ [name]: field }) as Schema<Record<string, T>>, [name, field])
  const [state, update] = useSearchParams(schema, options)

  const latest = useLatest({ name, schema })
  const set = useCallback<SetParam<T>>(
    (next, options) => {
      const { name, schema } = latest.current
      const valueFor = typeof next === 'function' ? (next as (current: T) => T | null) : () => next
      return update(
        schema.set((current) => ({ [name]: valueFor(current[name] as T) }) as Patch<Record<string, T>>),
        options,
      )
    },
    [latest, update],
  )
  return [state[name] as T, set]
}
