import { check } from '../errors/development.ts'
import type { Update } from '../params/index.ts'
import { isEmptied, isSameValue, type Definition, type Sort } from './field.ts'
import { isObject, own } from './objects.ts'
import { isSame } from './same.ts'
import type { UnknownState } from './select.ts'
import type { Schema, SchemaWith } from './types.ts'

/** One of a state's `activeFilters`. Narrowing on `key` types `value` and `member`. */
export type ActiveFilter<State> = {
  [Key in keyof State]-?: FilterOf<Key, NonNullable<State[Key]>>
}[keyof State]

type FilterOf<Key, Value> =
  IsRecord<Value> extends true
    ? Filter<Key, PartOf<Value[keyof Value]>> & { readonly member: string }
    : Filter<Key, PartOf<Value>> & { readonly member?: undefined }

interface Filter<Key, Value> {
  readonly key: Key
  /** The key's value, or one item of its list. */
  readonly value: Value
  /** The update that takes away just this filter. */
  readonly remove: Update
}

/** A `record` is read-only, which tells it from the objects of `json` and `custom`. */
type IsRecord<Value> = string extends keyof Value
  ? (<T>() => T extends Value ? 1 : 0) extends <T>() => T extends Readonly<Value> ? 1 : 0
    ? true
    : false
  : false

/** An item of a list, or else the whole value. A mutable array comes from `convert`, `json` or `custom`, and may be either. */
type PartOf<Value> = [Value] extends [readonly Sort[]]
  ? Value
  : [Value] extends [readonly (infer Item)[]]
    ? number extends Value['length']
      ? Item | Extract<Value, unknown[]>
      : Value
    : Value

/** A filter inside one value. `without` gives that value without it, or `undefined` if nothing is left. */
interface Part {
  readonly value: unknown
  readonly member?: string
  without(current: unknown): unknown
}

/**
 * The filters that are in force, for chips and counts: each key that is not at its default, and each item of a list, a
 * record or `conditions`. An empty value, such as a range with two open ends, is no filter.
 *
 * @example
 * const shop = defineSchema({ q: text(), brand: list(text()), view: text({ default: 'grid' }) })
 * const params = parse('q=boots&brand=altra&brand=hoka')
 * const filters = activeFilters(shop, shop.read(params))
 * filters.map(({ key, value }) => `${key}: ${value}`) // => ['q: boots', 'brand: altra', 'brand: hoka']
 * params.pipe(filters[1]!.remove).toString() // => 'q=boots&brand=hoka'
 */
export function activeFilters<State>(schema: SchemaWith<State>, state: NoInfer<State>): readonly ActiveFilter<State>[]
export function activeFilters(given: object, state: UnknownState): readonly unknown[] {
  check('anySchema', given, 'activeFilters')
  check('filterState', state)
  const schema = given as Schema<UnknownState>
  const defaults = schema.read('')
  return schema['~keys'].flatMap((key) => {
    const definition = schema['~fields']?.[key]?.['~field']
    const value = state[key]
    const isDefault = definition ? isSameValue(definition, defaults[key], value) : isSame(defaults[key], value)
    if (isDefault) return []
    return partsOf(definition, value).map(({ without, ...part }) => ({
      key,
      ...part,
      remove: removing(schema, key, without),
    }))
  })
}

function partsOf(definition: Definition<unknown> | undefined, value: unknown): readonly Part[] {
  if (isEmpty(value) || (definition?.converts && isEmpty(unconverted(definition, value)))) return []
  if (definition && Array.isArray(value) && isList(definition, value)) return itemsOf(definition, value)
  if (definition?.shape === 'record') return membersOf(definition.inner, value as UnknownState)
  return [{ value, without: () => undefined }]
}

function isEmpty(value: unknown): boolean {
  return isEmptied(value) || isSame(value, []) || isSame(value, { min: null, max: null })
}

/** The field that `convert` was given, however often it was converted. */
function originalOf(definition: Definition<unknown>): Definition<unknown> {
  return definition.converts ? originalOf(definition.converts) : definition
}

/** The value that a converted one was made from. A record has no spelling under one name, and stays as it is. */
function unconverted(definition: Definition<unknown>, value: unknown): unknown {
  const original = originalOf(definition)
  return original.shape === 'record' ? value : original.read(definition.write(value), () => undefined)
}

/** A converted list is still one if it can be shorter, which a pair such as `[min, max]` cannot. */
function isList(definition: Definition<unknown>, items: readonly unknown[]): boolean {
  if (!definition.converts) return definition.shape === 'list'
  const shorter = items.slice(0, -1)
  return originalOf(definition).shape === 'list' && isSame(definition.tidy?.(shorter), shorter)
}

/** An item that the list has twice is one filter. */
function itemsOf(list: Definition<unknown>, items: readonly unknown[]): Part[] {
  const spellingOf = (item: unknown): string => JSON.stringify(list.write([item]))
  const bySpelling = new Map(items.map((item) => [spellingOf(item), item]))
  return [...bySpelling].map(([spelling, item]) => ({
    value: item,
    without(current) {
      if (!Array.isArray(current)) return current
      const others = current.filter((other) => spellingOf(other) !== spelling)
      if (others.length === current.length) return current
      return others.length > 0 ? others : undefined
    },
  }))
}

function membersOf(inner: Definition<unknown> | undefined, record: UnknownState): Part[] {
  return Object.entries(record).flatMap(([member, content]) =>
    partsOf(inner, content).map(({ value, without }) => ({
      value,
      member,
      without(current) {
        if (!isObject(current) || !Object.hasOwn(current, member)) return current
        const members = { ...current, [member]: without(own(current, member)) }
        return membersOf(inner, members).length > 0 ? members : undefined
      },
    })),
  )
}

/** The update reads the query that it is given, so several chips can be removed before the next render. */
function removing(schema: Schema<UnknownState>, key: string, without: Part['without']): Update {
  return (params) => {
    const current = schema.read(params)[key]
    const rest = without(current)
    if (rest === current) return params
    try {
      if (rest !== undefined) return schema.set({ [key]: rest })(params)
    } catch {
      // The field's `validate` refuses what is left, as when a list needs two items. Then the rest goes too.
    }
    return schema.reset(key)(params)
  }
}
