import type { SearchParams } from '@querent/core'
import { defaultStore, hookArguments, type Change } from '@querent/core/binding'
import type { Issue, Patch, Reading, Schema } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { computed, hasInjectionContext, inject, shallowReactive, type ComputedRef } from 'vue'
import { STORE } from './plugin.ts'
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
  /** The schema's fields. Each is reactive alone, and assigning one writes it, so `v-model` works. */
  readonly state: { -readonly [Key in keyof State]: State[Key] }
  /** What is invalid in the URL. Those fields have their defaults. */
  readonly issues: ComputedRef<readonly Issue[]>
}

/**
 * The query as a schema's state, and the function that changes it. `options` are the defaults of its writes, those of
 * `v-model` included.
 *
 * @example
 * const { state } = useSearchParams(defineSchema({ q: text({ default: '' }) }), { debounce: 300 })
 * state.q = 'boots'
 */
export function useSearchParams<State>(schema: Schema<State>, options?: WriteOptions): UseTypedSearchParams<State>
/**
 * The whole query, and the function that changes it.
 *
 * @example
 * const { params, update } = useSearchParams()
 * const ticked = computed(() => params.value.has('brand', 'hoka'))
 * const tick = () => update(toggle('brand', 'hoka'))
 */
export function useSearchParams(options?: WriteOptions): UseSearchParams
export function useSearchParams<State>(
  first?: Schema<State> | WriteOptions,
  options?: WriteOptions,
): UseSearchParams<State> | UseTypedSearchParams<State> {
  const store = (hasInjectionContext() && inject(STORE, undefined)) || defaultStore()
  const source = { store, ...hookArguments(first, options) }
  const { snapshot, write } = useView(store)

  const untyped: UseSearchParams<State> = {
    params: computed(() => snapshot.value.params),
    update: (change, options) => write(source, change, options),
    pending: computed(() => snapshot.value.pending),
    ready: computed(() => snapshot.value.ready),
  }
  return source.schema ? withSchema(untyped, source.schema) : untyped
}

function withSchema<State>(untyped: UseSearchParams<State>, schema: Schema<State>): UseTypedSearchParams<State> {
  const reading = useReading(untyped.params, schema)
  const state = {} as State & object
  for (const key of schema['~keys']) {
    const field = computed(() => reading.value.state[key])
    Object.defineProperty(state, key, {
      enumerable: true,
      get: () => field.value,
      set(value: unknown) {
        void untyped.update({ [key]: value } as Patch<State>)
      },
    })
  }
  return { ...untyped, state: shallowReactive(state), issues: computed(() => reading.value.issues) }
}

/** The schema's reading of `params`, in which whatever is unchanged keeps its identity. */
export function useReading<State>(
  params: ComputedRef<SearchParams>,
  schema: Schema<State>,
): ComputedRef<Reading<State>> {
  return computed((previous) => schema['~select'](params.value, previous))
}
