import type { FormEntries, FormValues } from '@querent/core/binding'
import type { Schema } from '@querent/core/schema'
import { computed, shallowReactive, shallowReadonly, watch, type ComputedRef } from 'vue'
import { useFields } from './fields.ts'
import { observe, withEveryMember } from './observe.ts'
import { urlBacked } from './url-backed.ts'

/** A form's values as a reactive object, in which a change at any depth goes to `set`. */
export function useValues<State>(
  schema: ComputedRef<Schema<State>>,
  values: () => FormValues<State>,
  set: (entries: FormEntries<State>) => void,
): FormValues<State> {
  const assign = (key: string, entry: unknown) => set({ [key]: entry } as FormEntries<State>)
  const copies = new WeakMap<object, unknown>()
  function copyOf(key: string, value: unknown): unknown {
    if (typeof value !== 'object' || !value) return value
    if (!copies.has(value)) {
      const copy = observe(value, (entry) => assign(key, entry))
      const { shape, inner } = schema.value['~fields']?.[key]?.['~field'] ?? {}
      const blank = shape === 'record' && (inner?.shape === 'range' ? { min: null, max: null } : inner?.shape && [])
      copies.set(value, blank ? withEveryMember(copy, blank) : copy)
    }
    return copies.get(value)
  }
  const reading = computed(() => {
    const members = Object.entries(values()).map(([key, value]) => [key, copyOf(key, value)])
    return { state: Object.fromEntries(members) as State }
  })
  return useFields(schema, reading, assign) as FormValues<State>
}

/** A form's errors as a reactive object, which has only the keys that are in error. */
export function useErrors<Errors extends object>(errors: () => Errors): Errors {
  const raw: Record<string, unknown> = {}
  urlBacked.add(raw)
  const messages = shallowReactive(raw)
  watch(
    errors,
    (next) => {
      for (const key of Object.keys(raw)) if (!Object.hasOwn(next, key)) delete messages[key]
      Object.assign(messages, next)
    },
    { flush: 'sync' },
  )
  return shallowReadonly(messages) as Errors
}
