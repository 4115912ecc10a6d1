import { createHref, type Href } from '@querent/core/binding'
import type { SchemaWith } from '@querent/core/schema'
import { computed, type MaybeRefOrGetter } from 'vue'
import { useArgument } from './arguments.ts'
import { useStore } from './use-store.ts'
import { useView } from './use-view.ts'

/**
 * The function that makes links: it takes what `update` takes, and gives the text for the router's link component. What
 * calls it follows every change of the query. The schema may be a ref or a getter.
 *
 * @example
 * const href = useSearchHref(defineSchema({ page: integer({ default: 1 }) }))
 * const secondPage = computed(() => href({ page: 2 }))
 */
export function useSearchHref<State = never>(schema?: MaybeRefOrGetter<SchemaWith<State> | undefined>): Href<State> {
  const store = useStore()
  const ownSchema = useArgument(schema)
  const { snapshot } = useView(store)
  // Each alone, so that no link renders for `pending`.
  const params = computed(() => snapshot.value.params)
  const path = computed(() => snapshot.value.path)
  const ready = computed(() => snapshot.value.ready)
  return (change, address) =>
    createHref(store, { params: params.value, path: path.value, ready: ready.value }, ownSchema.value)(change, address)
}
