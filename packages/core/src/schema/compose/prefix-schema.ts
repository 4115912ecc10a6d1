import { check } from '../../errors/development.ts'
import { defineSchema } from '../define-schema.ts'
import type { Definition } from '../field.ts'
import type { Schema, SchemaOptions, SchemaWith } from '../types.ts'
import { blueprintOf, type DefinedSchema } from './blueprint.ts'
import { restrict } from './pick-schema.ts'
import { prefixPlace, withoutPrefix } from './prefix-place.ts'

/**
 * The same keys and types under other names: every name, alias and pattern gains the prefix.
 *
 * @example
 * const orders = defineSchema({ status: list(text()), page: integer({ default: 1 }) })
 * const archived = prefixSchema(orders, 'old.')
 * archived.read('page=2&old.status=paid') // => { status: ['paid'], page: 1 }
 * parse('page=2').pipe(archived.set({ page: 5 })).toString() // => 'page=2&old.page=5'
 */
export function prefixSchema<State>(schema: SchemaWith<State>, prefix: string): Schema<State>
// @__NO_SIDE_EFFECTS__
export function prefixSchema(schema: object, prefix: string): unknown {
  const { whole, keys } = blueprintOf(schema, 'prefixSchema')
  check('prefix', prefix)
  const fields = Object.entries(whole['~fields']).map(
    ([key, field]) => [key, { '~field': prefixDefinition(field['~field'], key, prefix) }] as const,
  )
  return restrict(
    defineSchema(Object.fromEntries(fields), whole['~options'] as SchemaOptions<string>) as DefinedSchema,
    keys,
  )
}

function prefixDefinition(definition: Definition<unknown>, key: string, prefix: string): Definition<unknown> {
  const { place, options } = definition
  // A field with several names has built them into its place, so its options no longer decide them.
  if (place) {
    return {
      ...definition,
      place: (_, neighbours) => prefixPlace(place(key, withoutPrefix(neighbours, prefix)), prefix),
    }
  }
  const { name = key, aliases = [] } = options
  return {
    ...definition,
    options: { ...options, name: prefix + name, aliases: aliases.map((alias) => prefix + alias) },
  }
}
