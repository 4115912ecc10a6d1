import { defineSchema, type Field, type Schema } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { computed, toValue, type MaybeRefOrGetter, type WritableComputedRef } from 'vue'
import { useArgument } from './arguments.ts'
import { useReading, useSearchParams } from './use-search-params.ts'

/**
 * One parameter as a writable ref. Assigning `null` or `undefined` clears it. `options` are those of its writes. Each
 * argument may be a ref or a getter.
 *
 * @example
 * const page = useSearchParam('page', integer({ default: 1 }), { history: 'push' })
 * const next = () => page.value++
 */
export function useSearchParam<T>(
  name: MaybeRefOrGetter<string>,
  field: MaybeRefOrGetter<Field<T>>,
  options?: MaybeRefOrGetter<WriteOptions | undefined>,
): WritableComputedRef<T, T | null | undefined> {
  const ownField = useArgument(field)
  const schema = computed(() => defineSchema({ [toValue(name)]: ownField.value }) as Schema<Record<string, T>>)
  // Not through `state`, since Vue's proxies keep some names, such as `hasOwnProperty`, for themselves.
  const { params, update } = useSearchParams(options)
  const reading = useReading(params, schema)
  return computed({
    get: () => reading.value.state[toValue(name)] as T,
    set: (value: T | null | undefined) => void update(schema.value.set({ [toValue(name)]: value ?? null })),
  })
}
