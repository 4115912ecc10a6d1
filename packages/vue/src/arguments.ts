import { computed, toRaw, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'

/** Follows an argument. A schema or a field is taken out of the proxy that `ref` puts it in. */
export function useArgument<T>(argument: MaybeRefOrGetter<T>): ComputedRef<T> {
  return computed(() => toRaw(toValue(argument)))
}
