import { check } from '../../errors/development.ts'
import type { Field } from '../field.ts'
import type { UnknownState } from '../select.ts'
import type { Schema, SchemaOptions } from '../types.ts'

export type Fields = Readonly<Record<string, Field<unknown>>>

/** What `defineSchema` returns: a schema that keeps the arguments which it was made from. */
export interface DefinedSchema extends Schema<UnknownState> {
  readonly '~fields': Fields
  readonly '~options': SchemaOptions<PropertyKey>
  /** Only on a pick: the schema that also has the keys which were left out. */
  readonly '~whole'?: DefinedSchema
}

/** All that is needed to make a schema again. */
export interface Blueprint {
  /** For a pick, the schema that it was picked from. Otherwise the schema itself. */
  readonly whole: DefinedSchema
  /** The keys of `whole` that the schema reads and writes. */
  readonly keys: readonly string[]
}

/** `caller` is named in the error for a schema that was built by hand. */
export function blueprintOf(schema: object, caller: string): Blueprint {
  check('defined', schema, caller)
  const defined = schema as DefinedSchema
  return { whole: defined['~whole'] ?? defined, keys: defined['~keys'] }
}
