import { check } from '../../errors/development.ts'
import { anyOf, mismatch } from '../../errors/messages.ts'
import { defineSchema } from '../define-schema.ts'
import type { Field } from '../field.ts'
import { isObject } from '../objects.ts'
import type { UnknownState } from '../select.ts'
import { createSlots, type Slot } from '../slot.ts'
import type { Schema, SchemaWith } from '../types.ts'
import { blueprintOf, type DefinedSchema } from './blueprint.ts'

/**
 * A schema that reads and writes only these keys. Its writes follow the whole schema's `writes` and cause its `resets`,
 * also of keys that were left out.
 *
 * @example
 * const shop = defineSchema({ q: text(), view: text(), page: integer() }, { resets: { page: ['q'] } })
 * const search = pickSchema(shop, ['q'])
 * search.read('q=boots&view=grid&page=3') // => { q: 'boots' }
 * parse('q=boots&view=grid&page=3').pipe(search.reset()).toString() // => 'view=grid'
 */
export function pickSchema<State, const Keys extends readonly (keyof State)[]>(
  schema: SchemaWith<State>,
  keys: Keys,
): Schema<{ readonly [Key in Keys[number]]: State[Key] }>
// @__NO_SIDE_EFFECTS__
export function pickSchema(schema: object, keys: readonly PropertyKey[]): unknown {
  const { whole, keys: known } = blueprintOf(schema, 'pickSchema')
  check('pickedKeys', keys)
  demandAmong(known, keys, 'pickSchema')
  return restrict(whole, keys.map(String))
}

/** A schema that reads these keys of `whole`, and leaves its writes to `whole`. */
export function restrict(whole: DefinedSchema, chosen: readonly string[]): DefinedSchema {
  if (whole['~keys'].every((key) => chosen.includes(key))) return whole
  const slots = createSlots(whole['~fields']).filter(({ key }) => chosen.includes(key))
  const part = defineSchema(Object.fromEntries(slots.map((slot) => [slot.key, fieldIn(slot)]))) as DefinedSchema
  const keys = part['~keys']

  return {
    ...part,
    '~whole': whole,
    set: (patch) => (params) => {
      const values: UnknownState = typeof patch === 'function' ? patch(part.read(params)) : patch
      const given = isObject(values) ? Object.keys(values).filter((key) => values[key] !== undefined) : []
      demandAmong(keys, given)
      return whole.set(values)(params)
    },
    toggle(path, item, on) {
      demandAmong(keys, [Array.isArray(path) ? path[0] : path])
      return whole.toggle(path, item, on)
    },
    cycleSort(key, column, options) {
      demandAmong(keys, [key])
      return whole.cycleSort(key, column, options)
    },
    reset:
      (...named) =>
      (params) => {
        demandAmong(keys, named)
        const cleared = named.length > 0 ? named : keys
        // With no keys, the whole schema would clear all of its own.
        return cleared.length > 0 ? whole.reset(...cleared)(params) : params
      },
  }
}

/** The field in the place that it has in the whole schema, so that a pattern still leaves other fields' names alone. */
function fieldIn({ definition, place }: Slot): Field<unknown> {
  return { '~field': definition.place ? { ...definition, place: () => place } : definition }
}

function demandAmong(keys: readonly string[], given: readonly PropertyKey[], subject = 'key'): void {
  const stranger = given.findIndex((key) => !keys.includes(String(key)))
  if (stranger < 0) return
  if (subject === 'key') check('unknownKey', given[stranger], keys)
  throw new TypeError(mismatch(subject, anyOf(keys), given[stranger]))
}
