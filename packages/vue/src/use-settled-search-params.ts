import type { SearchParams } from '@querent/core'
import { differsFrom, selectSettled, type Settled } from '@querent/core/binding'
import type { Issue, Schema, SchemaWith } from '@querent/core/schema'
import { computed, shallowReadonly, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import { useArgument } from './arguments.ts'
import { useFields } from './fields.ts'
import { useStore } from './use-store.ts'
import { useView } from './use-view.ts'

/** What `useSettledSearchParams()` returns. */
export interface UseSettledSearchParams {
  /** The whole query as the address holds it. */
  readonly params: ComputedRef<SearchParams>
  /** Whether the live state differs from this one, so that what was fetched with it is about to be replaced. */
  readonly stale: ComputedRef<boolean>
  /** `false` while the real query is unknown, as on a static page before it has hydrated. */
  readonly ready: ComputedRef<boolean>
}

/** What `useSettledSearchParams(schema)` returns. */
export interface UseTypedSettledSearchParams<State> extends UseSettledSearchParams {
  /** The schema's fields. Each is reactive alone, and read-only. */
  readonly state: Readonly<State>
  /** What is invalid in the URL. Those fields have their defaults. */
  readonly issues: ComputedRef<readonly Issue[]>
}

/**
 * The state to fetch with: what the address holds, without updates that are still waiting.
 *
 * @example
 * const { state, stale } = useSettledSearchParams(defineSchema({ q: text({ default: '' }) }))
 * const heading = computed(() => (stale.value ? 'Searching' : `Results for ${state.q}`))
 */
export function useSettledSearchParams<State>(
  schema: MaybeRefOrGetter<SchemaWith<State>>,
): UseTypedSettledSearchParams<State>
/**
 * The whole query as the address holds it, without updates that are still waiting.
 *
 * @example
 * const { params } = useSettledSearchParams()
 * const link = computed(() => `/export.csv?${params.value.toString()}`)
 */
export function useSettledSearchParams(): UseSettledSearchParams
export function useSettledSearchParams<State>(
  argument?: MaybeRefOrGetter<SchemaWith<State>>,
): UseSettledSearchParams | UseTypedSettledSearchParams<State> {
  const schema = useArgument(argument as MaybeRefOrGetter<Schema<State>>)
  const { snapshot } = useView(useStore())
  const query = computed<Settled<SearchParams>>((last) => selectSettled(snapshot.value, undefined, last))
  const settled = computed<Settled<State>>((last) => selectSettled(snapshot.value, schema.value, last))

  const untyped: UseSettledSearchParams = {
    params: computed(() => query.value.state),
    stale: computed(() => differsFrom(settled.value, snapshot.value.params, schema.value)),
    ready: computed(() => snapshot.value.ready),
  }
  if (!argument) return untyped
  const state = shallowReadonly(useFields(schema, settled) as State & object)
  return { ...untyped, state, issues: computed(() => settled.value.issues) }
}
