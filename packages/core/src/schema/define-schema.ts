import { check } from '../errors/development.ts'
import { anyOf, messageOf, mismatch } from '../errors/messages.ts'
import { empty, type SearchParams, type Update } from '../params/index.ts'
import { trailOf, withTrail } from '../params/search-params.ts'
import type { WriteOptions } from '../params/trail.ts'
import type { Field } from './field.ts'
import { toParams } from './input.ts'
import { createSelect, type UnknownState } from './select.ts'
import { createSlots, type Slot } from './slot.ts'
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
  { resets = {}, writes }: SchemaOptions<PropertyKey> = {},
): unknown {
  const keys = Object.freeze(Object.keys(fields))
  const slots = createSlots(fields)
  const select = createSelect(slots)
  const rules = Object.entries(resets).map(([key, causes = []]) => [slotOf(key), causes.map(slotOf)] as const)
  check('schema', slots, writes)

  function slotOf(key: PropertyKey): Slot {
    const slot = slots[keys.indexOf(String(key))]
    if (!slot) throw new TypeError(mismatch('key', anyOf(keys), key))
    return slot
  }

  function readAll(input: SchemaInput): Reading<UnknownState> {
    const params = toParams(input)
    return select(params, undefined, params !== input)
  }

  /** Writes each slot's value, or resets the slot for `undefined`. */
  function apply(params: SearchParams, given: readonly (readonly [key: string, value?: unknown])[]): SearchParams {
    const changes = new Map(given.map(([key, value]) => [slotOf(key), value]))
    const asked: (WriteOptions | undefined)[] = []
    // A Map also visits what is added meanwhile, so resets chain; each slot is added once, so cycles end.
    for (const [slot, value] of changes) {
      params = slot.write(params, value, () => {
        if (writes && given.some(([key]) => slotOf(key) === slot)) asked.push(writes[slot.key])
        for (const [dependant, causes] of rules) {
          if (causes.includes(slot) && !changes.has(dependant)) changes.set(dependant, undefined)
        }
      })
    }
    const trail = trailOf(params)
    return trail && asked.length > 0 ? withTrail(params, { ...trail, asked: [...trail.asked, ...asked] }) : params
  }

  function step(
    path: string | readonly [string, string],
    method: 'toggle' | 'cycleSort',
    item: unknown,
    flag?: boolean,
  ): Update {
    const [key, member] = [path].flat() as [string, string?]
    const { definition, read } = slotOf(key)
    check('step', definition, method, path)
    return (params) => apply(params, [[key, definition[method]!(read(params).value ?? [], item, flag, member)]])
  }

  const schema: Schema<UnknownState> = {
    read: (input) => readAll(input).state,
    issues: (input) => readAll(input).issues,
    set: (patch) => (params) => {
      const values: unknown = typeof patch === 'function' ? patch(readAll(params).state) : patch
      check('patch', values)
      const given = Object.entries(values as object).filter(([, value]) => value !== undefined)
      return apply(params, given)
    },
    toggle: (key, item, on) => step(key, 'toggle', item, on),
    cycleSort: (key, column, options) => step(key, 'cycleSort', column, options?.multi),
    reset:
      (...named) =>
      (params) =>
        apply(
          params,
          (named.length > 0 ? named : keys).map((key) => [key]),
        ),
    canonical(input) {
      const params = toParams(input)
      return slots.reduce((link, slot) => slot.place.put(link, slot.canonical(params)), empty)
    },
    '~keys': keys,
    '~fields': fields,
    '~select': select,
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
