import { from, type SearchParams, type Update } from '../params/index.ts'
import type { Field } from './field.ts'
import { toParams } from './input.ts'
import { anyOf, messageOf, mismatch } from './messages.ts'
import { isObject, isSame } from './same.ts'
import { select, type UnknownState } from './select.ts'
import { createSlot, type Slot } from './slot.ts'
import type { Reading, Schema, SchemaInput, SchemaOptions } from './types.ts'

/**
 * Describes the typed state that a query holds. Names outside the schema are never read or touched.
 *
 * @example
 * const shop = defineSchema(
 *   { q: text({ default: '' }), brand: list(text()), page: integer({ min: 1, default: 1 }) },
 *   { resets: { page: ['q', 'brand'] } },
 * )
 * shop.read('brand=hoka&page=3') // => { q: '', brand: ['hoka'], page: 3 }
 * parse('brand=hoka&page=3').pipe(shop.set({ q: 'boots' })).toString() // => 'brand=hoka&q=boots'
 */
export function defineSchema<Fields extends Readonly<Record<keyof Fields, Field<unknown>>>>(
  fields: Fields,
  options?: SchemaOptions<NoInfer<keyof Fields>>,
): Schema<{ readonly [Key in keyof Fields]: Fields[Key] extends Field<infer T> ? T : never }>
export function defineSchema(
  fields: Readonly<Record<string, Field<unknown>>>,
  { resets = {} }: SchemaOptions<PropertyKey> = {},
): unknown {
  const keys = Object.freeze(Object.keys(fields))
  const slots = Object.entries(fields).map(([key, field]) => createSlot(key, field))
  assertDistinctNames(slots)
  const rules = Object.entries(resets).map(([key, causes = []]) => [slotOf(key), causes.map(slotOf)] as const)

  function slotOf(key: PropertyKey): Slot {
    const slot = slots[keys.indexOf(String(key))]
    if (!slot) throw new TypeError(mismatch('key', anyOf(keys), key))
    return slot
  }

  function readAll(input: SchemaInput): Reading<UnknownState> {
    const params = toParams(input)
    return select(slots, params, undefined, params !== input)
  }

  function apply(before: SearchParams, changes: Map<Slot, unknown>): SearchParams {
    let params = before
    // A Map also visits what is added meanwhile, so resets chain; each slot is added once, so cycles end.
    for (const [slot, value] of changes) {
      params = slot.write(params, value)
      if (isSame(slot.read(before).value, slot.read(params).value, slot.definition)) continue
      for (const [dependant, causes] of rules) {
        if (causes.includes(slot) && !changes.has(dependant)) changes.set(dependant, null)
      }
    }
    return params
  }

  function set(patch: unknown): Update {
    return (params) => {
      const values: unknown = typeof patch === 'function' ? patch(readAll(params).state) : patch
      if (!isObject(values)) throw new TypeError(mismatch('patch', 'an object', values))
      const given = Object.entries(values).filter(([, value]) => value !== undefined)
      return apply(params, new Map(given.map(([key, value]) => [slotOf(key), value])))
    }
  }

  function step(key: string, method: 'toggle' | 'cycleSort', kind: string, item: unknown, flag?: boolean): Update {
    const slot = slotOf(key)
    const next = slot.definition[method]
    if (!next) throw new TypeError(mismatch(method, `the key of a ${kind} field`, key))
    return (params) => set({ [key]: next(slot.read(params).value, item, flag) })(params)
  }

  const schema: Schema<UnknownState> = {
    read: (input) => readAll(input).state,
    issues: (input) => readAll(input).issues,
    set,
    toggle: (key, item, on) => step(key, 'toggle', 'list', item, on),
    cycleSort: (key, column, options) => step(key, 'cycleSort', 'sorting', column, options?.multi),
    reset: (...named) => set(Object.fromEntries((named.length > 0 ? named : keys).map((key) => [key, null]))),
    canonical(input) {
      const params = toParams(input)
      return from(slots.flatMap((slot) => slot.canonical(params).map((text) => [slot.names[0], text])))
    },
    '~keys': keys,
    '~select': (params, previous) => select(slots, params, previous),
    '~standard': {
      version: 1,
      vendor: 'querent',
      validate(input) {
        let params: SearchParams
        try {
          params = toParams(input as SchemaInput)
        } catch (error) {
          return { issues: [{ message: messageOf(error) }] }
        }
        const { state, issues } = readAll(params)
        return issues.length > 0
          ? { issues: issues.map(({ key, message }) => ({ message, path: [key] })) }
          : { value: state }
      },
    },
  }
  return schema
}

function assertDistinctNames(slots: readonly Slot[]): void {
  const owners = new Map<string, string>()
  for (const { key, names } of slots) {
    for (const name of names) {
      const owner = owners.get(name)
      if (owner !== undefined) throw new TypeError(mismatch(key, `a name that ${owner} does not already use`, name))
      owners.set(name, key)
    }
  }
}
