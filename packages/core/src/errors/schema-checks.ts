// Checks of a schema's definition, and of what its members and the functions that take a schema are given.
import { demand } from './demand.ts'
import { kindOf } from './kind-of.ts'
import { anyOf } from './messages.ts'

// The parts of a schema that the checks look at. Its own types would make a circle of imports.

interface Definition {
  readonly shape?: string
  readonly toggle?: unknown
  readonly cycleSort?: unknown
}

interface Pattern {
  readonly before: string
  readonly after: string
  fill(hole: string): string
}

interface Slot {
  readonly key: string
  readonly place: { readonly names: readonly string[]; readonly patterns?: readonly Pattern[] }
}

export function schemaFields(given: unknown): void {
  demand(Object(given) === given, 'defineSchema', 'fields by key, such as { q: text() }', given)
}

export function schema(slots: readonly Slot[], writes: object = {}): void {
  const owners = new Map<string, string>()
  const patterns: (readonly [Pattern, owner: string])[] = []
  for (const { key, place } of slots) {
    for (const name of place.names) {
      const expected = `a name that ${owners.get(name)} does not already use`
      demand(!owners.has(name), key, expected, name, 'Give one of them another name or alias')
      owners.set(name, key)
    }
    for (const own of place.patterns ?? []) {
      for (const [other, owner] of patterns) {
        const expected = `a pattern that does not overlap ${JSON.stringify(other.fill('*'))} of ${owner}`
        const advice = "A name that fits both would have two owners, so start them differently, as 'f.*' and 'g.*' do"
        demand(owner === key || !overlap(own, other), key, expected, own.fill('*'), advice)
      }
      patterns.push([own, key])
    }
  }
  const keys = slots.map(({ key }) => key)
  const byKey = 'Its options go under a key, as in writes: { q: { debounce: 300 } }'
  for (const key of Object.keys(writes)) demand(keys.includes(key), 'writes', anyOf(keys), key, byKey)
}

/** Whether some text fits both. */
function overlap(a: Pattern, b: Pattern): boolean {
  return (
    (a.before.startsWith(b.before) || b.before.startsWith(a.before)) &&
    (a.after.endsWith(b.after) || b.after.endsWith(a.after))
  )
}

export function resets(given: object = {}, keys: readonly string[]): void {
  const advice = "List the keys whose change clears a key, as in resets: { page: ['q', 'sort'] }"
  const wildcard = `${advice}. There is no wildcard; keysOf(filters) lists all keys of another schema`
  demand(!Array.isArray(given), 'resets', 'an object', given, advice)
  for (const [dependant, causes = []] of Object.entries(given)) {
    demand(keys.includes(dependant), 'resets key', anyOf(keys), dependant, advice)
    demand(Array.isArray(causes), `resets.${dependant}`, 'an array of keys', causes, causes === '*' ? wildcard : advice)
    for (const cause of causes as unknown[]) {
      demand(keys.includes(String(cause)), `resets.${dependant} key`, anyOf(keys), cause, cause === '*' ? wildcard : '')
    }
  }
}

/** Takes a key that the schema does not have. Only `reset` can be given an array in its place. */
export function unknownKey(key: unknown, keys: readonly string[]): void {
  if (!Array.isArray(key)) return
  const advice = key.every((item) => keys.includes(item))
    ? 'Spread the array: reset(...keys)'
    : 'To clear one member of a record, set the record without it, as in set(({ facets }) => ({ facets: { ...facets, color: [] } }))'
  demand(false, 'reset', 'whole keys, each as an argument of its own', key, advice)
}

export function step(definition: Definition, method: 'toggle' | 'cycleSort', path: unknown): void {
  const isRecord = definition.shape === 'record'
  const list = isRecord || Array.isArray(path) ? '[key, member] of a record of lists' : 'the key of a list field'
  const expected = method === 'toggle' ? list : 'the key of a sorting field'
  const example = isRecord ? "['facets', 'color']" : "'brand'"
  const advice = definition[method] ? `Call it as in toggle(${example}, item)` : 'Change any other field with set'
  demand(definition[method] && isRecord === Array.isArray(path), method, expected, path, advice)
}

export function patch(given: unknown): void {
  const advice =
    given === undefined
      ? 'A function must return its patch, as in (state) => ({ page: 2 })'
      : 'Give values by key, as in { page: 2 }'
  demand(Object(given) === given, 'patch', 'an object', given, advice)
}

/** For a function that takes any schema, also one that was built by hand. */
export function anySchema(given: unknown, caller: string): void {
  if ('~keys' in Object(given)) return
  throw new TypeError(
    `${caller}: expected a schema as the first argument, got ${kindOf(given)}. Make one with defineSchema(fields)`,
  )
}

/** Takes the first argument of a hook that works with or without a schema. Fields would pass for its options. */
export function schemaOrOptions(given: unknown): void {
  const isName = typeof given === 'string' && given !== ''
  if (!isName && !Object.values(given ?? {}).some((member) => '~field' in Object(member))) return
  const advice = isName ? 'For one name, use useSearchParam(name, field)' : 'Wrap them in defineSchema(fields)'
  throw new TypeError(`useSearchParams: expected a schema or options, got ${isName ? 'a name' : 'fields'}. ${advice}`)
}

export function filterState(given: unknown): void {
  if (kindOf(given) === 'Object') return
  throw new TypeError(
    `activeFilters: expected the state as the second argument, got ${kindOf(given)}. Pass what a hook or schema.read gives`,
  )
}

/** Only a schema from `defineSchema` keeps the fields and options that another can be made from. */
export function defined(given: object, caller: string): void {
  if (Object(given) === given && '~options' in given && '~fields' in given) return
  const got = Object(given) === given && '~select' in given ? 'one that was built by hand' : kindOf(given)
  throw new TypeError(`${caller}: expected a schema from defineSchema, got ${got}`)
}

export function addedFields(given: object, keys: readonly string[]): void {
  demand(Object(given) === given, 'extendSchema', 'fields such as { page: integer() }', given)
  const added = Object.keys(given)
  if (added.includes('~select')) {
    throw new TypeError(
      'extendSchema: expected fields such as { page: integer() }, got a schema. Keep the fields in an object, and pass that to both',
    )
  }
  const advice = 'To replace a field, first leave it out with pickSchema'
  for (const key of added) {
    demand(!keys.includes(key), 'extendSchema', 'a key that the schema does not have yet', key, advice)
  }
}

export function pickedKeys(given: readonly PropertyKey[]): void {
  demand(Array.isArray(given), 'pickSchema', 'an array of keys', given)
}

export function prefix(given: string): void {
  demand(typeof given === 'string', 'prefixSchema', 'text to put before each name', given)
}
