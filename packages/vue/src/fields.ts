import type { Reading, Schema } from '@querent/core/schema'
import { computed, shallowReactive, watch, type Ref } from 'vue'
import { urlBacked } from './url-backed.ts'

/**
 * A reactive object with a property for each key of the state. Each is reactive alone, and they come and go with the
 * schema's keys.
 */
export function useFields<State>(
  schema: Readonly<Ref<Pick<Schema<State>, '~keys'>>>,
  reading: Readonly<Ref<Pick<Reading<State>, 'state'>>>,
  assign?: (key: keyof State & string, value: unknown) => void,
): State {
  const raw = {}
  urlBacked.add(raw)
  const fields = shallowReactive(raw) as Partial<State>
  watch(
    () => schema.value['~keys'],
    (keys, before = []) => {
      for (const key of before) if (!keys.includes(key)) delete fields[key]
      for (const key of keys) {
        // Not by `before`: on a server, Vue 3.4 makes the first call twice.
        if (Object.hasOwn(raw, key)) continue
        const field = computed(() => reading.value.state[key])
        // Vue notices a key that is assigned, but not one that is defined.
        fields[key] = undefined
        Object.defineProperty(fields, key, {
          configurable: true,
          enumerable: true,
          get: () => field.value,
          set(value) {
            assign?.(key, value)
          },
        })
      }
    },
    { immediate: true, flush: 'sync' },
  )
  return fields as State
}
