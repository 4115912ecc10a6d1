import {
  createForm,
  type FormEndErrors,
  type FormErrors,
  type FormOptions,
  type FormValues,
} from '@querent/core/binding'
import type { Schema, SchemaWith } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { computed, shallowRef, toValue, watch, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { useArgument } from './arguments.ts'
import { useErrors, useValues } from './form-objects.ts'
import { useStore } from './use-store.ts'
import { useView } from './use-view.ts'

/** What `useSearchForm` returns. */
export interface UseSearchForm<State> {
  /**
   * For `v-model`: each field's entry, or else its state. A change at any depth is an entry. It has the state's types,
   * so that it fits components' props, but holds an entry exactly as it was given, which may be text or `undefined`.
   */
  readonly values: FormValues<State>
  /** The message of each key whose entry is invalid. */
  readonly errors: FormErrors<State>
  /** For each range with an invalid end, that end's message, as in `endErrors.price?.min`. */
  readonly endErrors: FormEndErrors<State>
  /** Whether any entry is unwritten. */
  readonly dirty: ComputedRef<boolean>
  /** Writes the entries now, in one navigation. While there is an error it writes nothing, and is `failed`. */
  readonly apply: (options?: WriteOptions) => Promise<WriteResult>
  /** Drops the entries of these keys, or of all if none is named, so that their inputs show the state. */
  readonly revert: (...keys: readonly (keyof State)[]) => void
}

/**
 * Binds inputs to a schema's fields. What a person types stays as typed, and reaches the state when it is valid. Each
 * argument may be a ref or a getter.
 *
 * @example
 * const { values } = useSearchForm(defineSchema({ brand: list(text()), price: range(integer()) }))
 * values.brand.push('hoka')
 * values.price.min = 50
 */
export function useSearchForm<State>(
  argument: MaybeRefOrGetter<SchemaWith<State>>,
  options?: MaybeRefOrGetter<FormOptions | undefined>,
): UseSearchForm<State> {
  const store = useStore()
  const schema = useArgument(argument as MaybeRefOrGetter<Schema<State>>)
  const { snapshot, write } = useView(store)
  const params = () => snapshot.value.params
  const form = createForm(() => ({ store, schema: schema.value, options: toValue(options) }), params, write)

  const shown = shallowRef(form.read(params(), schema.value))
  const show = () => (shown.value = form.read(params(), schema.value))
  form.watch(show)
  watch([params, schema], show, { flush: 'sync' })

  return {
    values: useValues(schema, () => shown.value.values, form.set),
    errors: useErrors(() => shown.value.errors),
    endErrors: useErrors<FormEndErrors<State>>(() => shown.value.endErrors ?? {}),
    dirty: computed(() => shown.value.dirty),
    apply: form.apply,
    revert: form.revert,
  }
}
