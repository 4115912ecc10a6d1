import { createTableLink, narrowToTable, type TableMapping, type TableStateOptions } from '@querent/core/binding'
import type { SchemaWith } from '@querent/core/schema'
import type { WriteOptions } from '@querent/core/store'
import { computed, shallowRef, toValue, type MaybeRefOrGetter } from 'vue'
import { useSearchParams } from '../use-search-params.ts'
import { useStore } from '../use-store.ts'

/**
 * Keeps the state of a TanStack Table, version 8 or 9, in the URL. Spread the result into the table's options. Each
 * part of its `state` is reactive alone. `options` are the defaults of its writes.
 *
 * @example
 * const shop = defineSchema({ sort: sorting(['name', 'price']), page: integer({ min: 1, default: 1 }) })
 * const tableState = useTableState(shop, { sorting: 'sort', page: 'page' })
 * const isFirstPage = computed(() => tableState.state.pagination.pageIndex === 0)
 */
export function useTableState<State, Part extends keyof TableMapping<State> = never>(
  schema: MaybeRefOrGetter<SchemaWith<State>>,
  mapping: TableMapping<NoInfer<State>> & { readonly [Given in Part]?: unknown },
  options?: WriteOptions,
): TableStateOptions<Part> & { readonly onStateChange: () => void } {
  const { state, update } = useSearchParams(() => narrowToTable(toValue(schema), mapping), options)
  const store = useStore()
  const source = () => ({ store, schema: toValue(schema), mapping, update })
  const edits = shallowRef(0)
  const link = createTableLink(source, () => edits.value++)
  const current = computed(() => {
    void edits.value
    return link<Part>(source(), state)
  })

  // Version 8 announces new rows by a change of its own state, which a template that reads only these slices would miss.
  const tableChanges = shallowRef(0)
  const onStateChange = (): void => void tableChanges.value++

  // The table reads its options once, so what changes must be behind getters.
  const slices = {} as typeof current.value.state
  for (const name of Object.keys(current.value.state) as (keyof typeof slices)[]) {
    const slice = computed(() => current.value.state[name])
    Object.defineProperty(slices, name, {
      enumerable: true,
      get() {
        void tableChanges.value
        return slice.value
      },
    })
  }
  return { ...current.value, state: slices, onStateChange }
}
