import { createParam } from '@querent/core/binding'
import type { Field } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { computed, toValue, type MaybeRefOrGetter, type WritableComputedRef } from 'vue'
import { useArgument } from './arguments.ts'
import { useStore } from './use-store.ts'
import { useView } from './use-view.ts'

/** A ref that also takes `null` and `undefined`. `WritableComputedRef` can say so only from Vue 3.5 on. */
export interface SearchParamRef<T> extends WritableComputedRef<T> {
  get value(): T
  set value(value: T | null | undefined)
}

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
): SearchParamRef<T> {
  const ownField = useArgument(field)
  const param = computed(() => createParam(toValue(name), ownField.value))
  const store = useStore()
  const { snapshot, write } = useView(store)
  return computed({
    get: (previous?: T) => param.value.read(snapshot.value.params, previous),
    set(value: T | null | undefined) {
      const update = param.value.set(() => value ?? null)
      void write({ store, options: toValue(options) }, update)
    },
  })
}
