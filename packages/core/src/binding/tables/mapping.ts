import { anyOf, mismatch } from '../../errors/messages.ts'
import type { Reading, Schema, SchemaWith } from '../../schema/index.ts'
import type { TableMapping } from './types.ts'

/**
 * The schema for a table to subscribe with: its reading changes only with the keys that are mapped. Throws a
 * `TypeError` for a key that the schema lacks.
 *
 * @example
 * const shop = narrowToTable(defineSchema({ q: text(), page: integer() }), { page: 'page' })
 * const reading = shop['~select'](parse('page=2'))
 * shop['~select'](parse('page=2&q=boots'), reading) === reading // => true
 */
export function narrowToTable<State>(schema: SchemaWith<State>, mapping: TableMapping<State>): Schema<State> {
  const keys = keysOf(mapping)
  for (const key of keys) {
    if (!schema['~keys'].includes(key)) throw new TypeError(mismatch('useTableState', anyOf(schema['~keys']), key))
  }
  return {
    ...(schema as Schema<State>),
    '~select'(params, previous): Reading<State> {
      const reading = schema['~select'](params, previous)
      return previous && keys.every((key) => reading.state[key] === previous.state[key]) ? previous : reading
    },
  }
}

/** Every key that the mapping names. */
export function keysOf<State>({ columnFilters = {}, ...parts }: TableMapping<State>): (keyof State & string)[] {
  return [...Object.values(parts), ...Object.values(columnFilters)].filter(
    (key): key is keyof State & string => typeof key === 'string',
  )
}
