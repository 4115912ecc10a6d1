import { defineSchema, type Field, type Schema } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { computed, type WritableComputedRef } from 'vue'
import { useReading, useSearchParams } from './use-search-params.ts'

/**
 * One parameter as a writable ref. Assigning `null` clears it. `options` are those of its writes.
 *
 * @example
 * const page = useSearchParam('page', integer({ default: 1 }), { history: 'push' })
 * const next = () => page.value++
 */
export function useSearchParam<T>(
  name: string,
  field: Field<T>,
  options?: WriteOptions,
): WritableComputedRef<T, T | null> {
  const schema = defineSchema({ [name]: field }) as Schema<Record<string, T>>
  // Not through `state`, since Vue's proxies keep some names, such as `hasOwnProperty`, for themselves.
  const { params, update } = useSearchParams(options)
  const reading = useReading(params, schema)
  return computed({
    get: () => reading.value.state[name] as T,
    set: (value: T | null) => void update(schema.set({ [name]: value })),
  })
}
