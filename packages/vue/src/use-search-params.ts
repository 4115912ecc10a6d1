import type { SearchParams } from '@querent/core'
import { hookArguments, type Change } from '@querent/core/binding'
import type { Issue, Patch, Schema, SchemaWith } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { computed, toValue, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { useArgument } from './arguments.ts'
import { useFields } from './fields.ts'
import { useReading } from './use-reading.ts'
import { useStore } from './use-store.ts'
import { useView } from './use-view.ts'

/** Applies updates, or with a schema a patch. */
export type UpdateParams<State = never> = (change: Change<State>, options?: WriteOptions) => Promise<WriteResult>

/** What `useSearchParams()` returns. */
export interface UseSearchParams<State = never> {
  /** The whole query. */
  readonly params: ComputedRef<SearchParams>
  readonly update: UpdateParams<State>
  /** Whether the URL has yet to catch up with an update. */
  readonly pending: ComputedRef<boolean>
  /** `false` while the real query is unknown, as on a static page before it has hydrated. */
  readonly ready: ComputedRef<boolean>
}

/** What `useSearchParams(schema)` returns. */
export interface UseTypedSearchParams<State> extends UseSearchParams<State> {
  /** The schema's fields. Each is reactive alone, and assigning one writes it, so `v-model` works. `undefined` clears it. */
  readonly state: { -readonly [Key in keyof State]: State[Key] }
  /** What is invalid in the URL. Those fields have their defaults. */
  readonly issues: ComputedRef<readonly Issue[]>
}

/**
 * The query as a schema's state, and the function that changes it. `options` are the defaults of its writes, those of
 * `v-model` included. Each argument may be a ref or a getter.
 *
 * @example
 * const { state } = useSearchParams(defineSchema({ q: text({ default: '' }) }), { debounce: 300 })
 * state.q = 'boots'
 */
export function useSearchParams<State>(
  schema: MaybeRefOrGetter<SchemaWith<State>>,
  options?: MaybeRefOrGetter<WriteOptions | undefined>,
): UseTypedSearchParams<State>
/**
 * The whole query, and the function that changes it.
 *
 * @example
 * const { params, update } = useSearchParams()
 * const ticked = computed(() => params.value.has('brand', 'hoka'))
 * const tick = () => update(toggle('brand', 'hoka'))
 */
export function useSearchParams(options?: MaybeRefOrGetter<WriteOptions | undefined>): UseSearchParams
export function useSearchParams<State>(
  first?: MaybeRefOrGetter<SchemaWith<State> | WriteOptions | undefined>,
  options?: MaybeRefOrGetter<WriteOptions | undefined>,
): UseSearchParams<State> | UseTypedSearchParams<State> {
  const store = useStore()
  const argument = useArgument(first)
  const source = () => ({ store, ...hookArguments(argument.value, toValue(options)) })
  const { snapshot, write } = useView(store)

  const untyped: UseSearchParams<State> = {
    params: computed(() => snapshot.value.params),
    update: (change, options) => write(source(), change, options),
    pending: computed(() => snapshot.value.pending),
    ready: computed(() => snapshot.value.ready),
  }
  if (!source().schema) return untyped

  const schema = argument as ComputedRef<Schema<State>>
  const reading = useReading(snapshot, schema)
  const state = useFields(
    schema,
    reading,
    (key, value) => void untyped.update({ [key]: value ?? null } as Patch<State>),
  )
  return { ...untyped, state, issues: computed(() => reading.value.issues) }
}
