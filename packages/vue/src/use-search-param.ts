import { defineSchema, type Field } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { computed, type WritableComputedRef } from 'vue'
import { useSearchParams } from './use-search-params.ts'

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
  const state: Record<string, T | null> = useSearchParams(defineSchema({ [name]: field }), options).state
  return computed({
    get: () => state[name] as T,
    set: (value: T | null) => void (state[name] = value),
  })
}
