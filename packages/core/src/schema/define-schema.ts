import { check } from '../errors/development.ts'
import { anyOf, messageOf, mismatch } from '../errors/messages.ts'
import type { SearchParams, Update } from '../params/index.ts'
import { recorderOf, withRecorder } from '../params/search-params.ts'
import type { KeyOptions } from '../params/recorder.ts'
import { canonicalOf } from './canonical.ts'
import type { DefinedSchema } from './compose/blueprint.ts'
import type { Field } from './field.ts'
import { toParams } from './input.ts'
import { isObject } from './objects.ts'
import { createReader, type UnknownState } from './select.ts'
import { createSlots, type Next, type Slot } from './slot.ts'
import type { Reading, Schema, SchemaInput, SchemaOptions } from './types.ts'

/** Clears a key because of `resets`. The key's own `writes` do not apply then. */
const RESET_BY_ANOTHER: Next = () => undefined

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
// @__NO_SIDE_EFFECTS__
export function defineSchema(
  fields: Readonly<Record<string, Field<unknown>>>,
  options: SchemaOptions<PropertyKey> = {},
): unknown {
  check('schemaFields', fields)
  const { resets = {}, writes } = options
  const keys = Object.freeze(Object.keys(fields))
  check('resets', resets, keys)
  const slots = createSlots(fields)
  const select = createReader(slots)
  const rules = Object.entries(resets).map(([key, causes = []]) => ({
    dependant: slotOf(key),
    causes: causes.map(slotOf),
  }))
  check('schema', slots, writes)

  function slotOf(key: PropertyKey): Slot {
    const slot = slots[keys.indexOf(String(key))]
    if (slot) return slot
    check('unknownKey', key, keys)
    throw new TypeError(mismatch('key', anyOf(keys), key))
  }

  function readAll(input: SchemaInput): Reading<UnknownState> {
    const params = toParams(input)
    return select(params, undefined, params !== input)
  }

  /** Writes the slots in turn, and resets those that depend on one that changes. */
  function apply(params: SearchParams, changes: Map<Slot, Next>): SearchParams {
    const asked: (KeyOptions | undefined)[] = []
    // A Map also visits what is added meanwhile, so resets chain; each slot is added once, so cycles end.
    for (const [slot, next] of changes) {
      const written = slot.write(params, next)
      params = written.params
      if (!written.changed) continue
      const options = writes?.[slot.key]
      const closes = options?.back && slot.read(params, true).pieces.length === 0
      if (writes && next !== RESET_BY_ANOTHER) asked.push(closes ? { ...options, closes } : options)
      for (const { dependant, causes } of rules) {
        if (causes.includes(slot) && !changes.has(dependant)) changes.set(dependant, RESET_BY_ANOTHER)
      }
    }
    const recorder = recorderOf(params)
    return recorder && asked.length > 0
      ? withRecorder(params, { ...recorder, asked: [...recorder.asked, ...asked] })
      : params
  }

  function step(
    path: string | readonly [string, string],
    method: 'toggle' | 'cycleSort',
    item: unknown,
    flag?: boolean,
  ): Update {
    const [key, member] = Array.isArray(path) ? path : [path]
    const slot = slotOf(key)
    check('step', slot.definition, method, path)
    const next: Next = (current) => slot.definition[method]!(current ?? [], item, flag, member)
    return (params) => apply(params, new Map([[slot, next]]))
  }

  const schema: DefinedSchema = {
    read: (input) => readAll(input).state,
    issues: (input) => readAll(input).issues,
    set: (patch) => (params) => {
      const values: UnknownState = typeof patch === 'function' ? patch(readAll(params).state) : patch
      if (!isObject(values)) check('patch', values)
      const changes = new Map<Slot, Next>()
      for (const key of Object.keys(values)) {
        const value = values[key]
        if (value !== undefined) changes.set(slotOf(key), () => value)
      }
      return apply(params, changes)
    },
    toggle: (key, item, on) => step(key, 'toggle', item, on),
    cycleSort: (key, column, options) => step(key, 'cycleSort', column, options?.multi),
    reset(...named) {
      const cleared = named.length > 0 ? named : keys
      return (params) => apply(params, new Map(cleared.map((key) => [slotOf(key), () => undefined])))
    },
    canonical: (input) => canonicalOf(slots, toParams(input)),
    '~keys': keys,
    '~fields': fields,
    '~options': options,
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
