import { check } from '../../errors/development.ts'
import { defineSchema } from '../define-schema.ts'
import type { Field } from '../field.ts'
import type { Schema, SchemaOptions, SchemaWith } from '../types.ts'
import { blueprintOf, type DefinedSchema, type Fields } from './blueprint.ts'
import { restrict } from './pick-schema.ts'

type Extended<State, Added> = State & { [Key in keyof Added]: Added[Key] extends Field<infer T> ? T : never }

/**
 * A schema with more fields. `resets` and `writes` may name any key, and add to those that the schema has.
 *
 * @example
 * const filters = defineSchema({ q: text(), brand: list(text()) })
 * const shop = extendSchema(filters, { page: integer({ default: 1 }) }, { resets: { page: keysOf(filters) } })
 * shop.read('q=boots&page=3') // => { q: 'boots', brand: [], page: 3 }
 * parse('page=3').pipe(shop.toggle('brand', 'hoka')).toString() // => 'brand=hoka'
 */
export function extendSchema<State, Added extends Readonly<Record<keyof Added, Field<unknown>>>>(
  schema: SchemaWith<State>,
  fields: Added,
  options?: NoInfer<SchemaOptions<keyof State | keyof Added>>,
): Schema<{ readonly [Key in keyof Extended<State, Added>]: Extended<State, Added>[Key] }>
// @__NO_SIDE_EFFECTS__
export function extendSchema(schema: object, fields: Fields, options: SchemaOptions<PropertyKey> = {}): unknown {
  const { whole, keys } = blueprintOf(schema, 'extendSchema')
  check('addedFields', fields, keys)
  const added = Object.keys(fields)
  check('resets', options.resets, [...keys, ...added])
  const { resets, writes } = whole['~options']
  // A pick may be given a key that it left out. The new field then replaces the old one, and comes last.
  const kept = Object.entries(whole['~fields']).filter(([key]) => !added.includes(key))
  const extended = defineSchema({ ...Object.fromEntries(kept), ...fields }, {
    resets: joinByKey(resets, options.resets, (old, more) => [...old, ...more]),
    writes: joinByKey(writes, options.writes, (old, more) => ({ ...old, ...Object.fromEntries(givenIn({ ...more })) })),
  } as SchemaOptions<string>)
  return restrict(extended as DefinedSchema, [...keys, ...added])
}

type ByKey<T> = { readonly [key: string]: T | undefined }

/** The members of both records. `join` gives the value of a key that is in both. */
function joinByKey<T>(first: ByKey<T> = {}, second: ByKey<T> = {}, join: (first: T, second: T) => T): ByKey<T> {
  const joined = new Map(givenIn(first))
  for (const [key, value] of givenIn(second)) joined.set(key, joined.has(key) ? join(joined.get(key)!, value) : value)
  return Object.fromEntries(joined)
}

function givenIn<T>(record: ByKey<T>): [string, T][] {
  return Object.entries(record).filter((member): member is [string, T] => member[1] !== undefined)
}
