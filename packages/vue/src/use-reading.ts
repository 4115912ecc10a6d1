import type { Reading, Schema } from '@querent/core/schema'
import type { Snapshot } from '@querent/core/store'
import { computed, type ComputedRef, type Ref } from 'vue'

/** The schema's reading of the live query, in which whatever is unchanged keeps its identity. */
export function useReading<State>(
  snapshot: Readonly<Ref<Snapshot>>,
  schema: ComputedRef<Schema<State>>,
): ComputedRef<Reading<State>> {
  return computed((previous) => schema.value['~select'](snapshot.value.params, previous))
}
