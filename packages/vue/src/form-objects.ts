import { mutableCopy, type FormEntries, type FormErrors, type FormValues } from '@querent/core/binding'
import type { Schema } from '@querent/core/schema'
import { computed, shallowReactive, shallowReadonly, watch, type ComputedRef } from 'vue'
import { useFields } from './fields.ts'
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
    if (!copies.has(value))
      copies.set(
        value,
        observe(value, (entry) => assign(key, entry)),
      )
    return copies.get(value)
  }
  const reading = computed(() => {
    const members = Object.entries(values()).map(([key, value]) => [key, copyOf(key, value)])
    return { state: Object.fromEntries(members) as State }
  })
  return useFields(schema, reading, assign) as FormValues<State>
}

/** A copy that reports each change to itself. A deep watcher would miss those made on a server or after unmounting. */
function observe<T>(value: T, report: (changed: T) => void): T {
  function reported(done: boolean): boolean {
    report(root)
    return done
  }
  const root: T = mutableCopy(
    value,
    (part) =>
      new Proxy(part, {
        set: (target, key, member) => reported(Reflect.set(target, key, member)),
        deleteProperty: (target, key) => reported(Reflect.deleteProperty(target, key)),
      }),
  )
  return root
}

/** A form's errors as a reactive object, which has only the keys that are in error. */
export function useErrors<State>(errors: () => FormErrors<State>): FormErrors<State> {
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
  return shallowReadonly(messages) as FormErrors<State>
}
