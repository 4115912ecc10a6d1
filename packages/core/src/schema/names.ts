import { createSlots } from './slot.ts'
import type { SchemaWith } from './types.ts'

/** The names in a URL that belong to a schema. */
export interface Names {
  /** Those that are spelled out, aliases included. */
  readonly names: readonly string[]
  /** The key that a name belongs to, whether it is spelled out or fits a pattern. */
  keyOf(name: string): string | undefined
}

export function namesOf<State>(schema: SchemaWith<State>): Names {
  const fields = schema['~fields']
  const slots = createSlots(fields ?? {})
  // Of a schema that was built by hand, only the keys are known.
  const owners = new Map<string, string>(
    fields
      ? slots.flatMap(({ key, place }) => place.names.map((name) => [name, key] as const))
      : schema['~keys'].map((key) => [key, key]),
  )
  return {
    names: [...owners.keys()],
    keyOf: (name) => owners.get(name) ?? slots.find(({ place }) => place.owns?.(name))?.key,
  }
}
