import type { Definition } from '../field.ts'
import { namesOf, type Names } from '../names.ts'
import type { Pattern } from '../pattern.ts'
import { createSlots } from '../slot.ts'
import type { SchemaWith } from '../types.ts'

/** What `repair` knows of a schema's names. Of a schema that was built by hand, that is only its keys. */
export interface Vocabulary extends Names {
  readonly patterns: readonly Pattern[]
  /** The field that reads the values of a name. It is the one inside a `record` or a `convert`. */
  fieldOf(name: string): Definition<unknown> | undefined
}

export function vocabularyOf<State>(schema: SchemaWith<State>): Vocabulary {
  const { names, keyOf } = namesOf(schema)
  const slots = createSlots(schema['~fields'] ?? {})
  const definitions = new Map<string | undefined, Definition<unknown>>(
    slots.map(({ key, definition }) => [key, readerOf(definition)]),
  )
  return {
    names,
    keyOf,
    patterns: slots.flatMap(({ place }) => place.patterns ?? []),
    fieldOf: (name) => definitions.get(keyOf(name)),
  }
}

function readerOf(definition: Definition<unknown>): Definition<unknown> {
  const inner = definition.shape === 'record' ? definition.inner : definition.converts
  return inner ? readerOf(inner) : definition
}
