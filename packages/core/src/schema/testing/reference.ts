import { isDeepStrictEqual } from 'node:util'
import * as fc from 'fast-check'
import type { Update } from '../../params/index.ts'
import type { Pairs } from '../../params/testing/reference.ts'
import { defineSchema, indexedList, integer, list, nullable, range, record, sorting, text } from '../index.ts'
import type { Field, Schema, Sort } from '../index.ts'

// A schema with a field of every layout, and its writes done plainly, on arrays.

const word = fc.constantFrom('a', 'b', 'c d', 'e')
const digit = fc.nat(4)
const words = fc.oneof({ weight: 4, arbitrary: fc.array(word, { maxLength: 3 }) }, fc.array(word, { minLength: 40 }))
const column = fc.constantFrom('a', 'b')
const sorts = fc.array(fc.record({ by: column, direction: fc.constantFrom('asc', 'desc') }), { maxLength: 1 })
const ends = fc.record({ min: fc.option(digit), max: fc.option(digit) })

type Case = readonly [field: Field<unknown>, values: fc.Arbitrary<unknown>, names: RegExp, aliases?: RegExp]

const CASES: Record<string, Case> = {
  q: [text({ aliases: ['s'] }), word, /^q$/, /^s$/],
  page: [integer({ default: 1 }), digit, /^page$/],
  size: [integer({ default: 1, keepDefault: true }), digit, /^size$/],
  tags: [list(text(), { aliases: ['tag'] }), words, /^tags$/, /^tag$/],
  csv: [nullable(list(text(), { separator: ',' })), fc.option(words), /^csv$/],
  sort: [sorting(['a', 'b']), sorts, /^sort$/],
  order: [sorting(['a', 'b'], { names: ['by', 'way'] }), sorts, /^(by|way)$/],
  price: [range(integer(), { names: ['min', 'max'], aliases: ['cost'] }), ends, /^(min|max)$/, /^cost$/],
  rows: [indexedList(text()), words, /^rows(\[\d*\])?$/],
  facets: [record(list(text()), { name: 'f.*', aliases: ['g.*'] }), fc.dictionary(column, words), /^f\./, /^g\./],
}
const KEYS = Object.keys(CASES)
const RESETS: Record<string, string[]> = { page: ['q', 'tags', 'sort', 'facets'], rows: ['page'] }

type State = Record<string, unknown>
const fields = Object.fromEntries(KEYS.map((key) => [key, CASES[key]![0]]))
export const schema: Schema<State> = defineSchema(fields, { resets: RESETS })
const alone = new Map(KEYS.map((key) => [key, defineSchema({ [key]: fields[key]! }) as Schema<State>]))

const isAlias = (key: string, name: string): boolean => CASES[key]![3]?.test(name) ?? false
const owns = (key: string, name: string): boolean => CASES[key]![2].test(name) || isAlias(key, name)

export function keyOf(name: string): string | undefined {
  return name.startsWith('other') ? undefined : KEYS.find((key) => owns(key, name))
}

const ownPair = fc.constantFrom(
  ...'q=a q=c%20d s=b page=02 page=x page=1 size=1 tags=a tags=c%20d tags= tag=b csv=a,b sort=a sort=-b'.split(' '),
  ...'by=a way=desc min=1 max=3 cost=1..2 rows[0]=a rows[5]=b rows[]=e f.a=a f.a=b f.b=c%20d g.a=e'.split(' '),
)
const others = fc.constantFrom(1, 20, 31, 32, 70).map((length) => Array.from({ length }, (_, at) => `other${at}=a%20b`))

/** Links in which the fields' pairs lie scattered over several chunks, in any spelling. */
export const links: fc.Arbitrary<string> = fc
  .array(fc.oneof({ weight: 3, arbitrary: ownPair }, others), { maxLength: 16, size: 'max' })
  .map((parts) => parts.flat().join('&'))

/** An update, and the values that it writes. `undefined` resets a key. */
export interface Change {
  readonly update: Update
  readonly values: (state: State) => State
  toString(): string
}

function change(method: 'set' | 'toggle' | 'cycleSort' | 'reset', args: unknown[], values: Change['values']): Change {
  const update: Update = Reflect.apply(schema[method], undefined, args)
  return { update, values, toString: () => `${method}(${fc.stringify(args).slice(1, -1)})` }
}

function toggled(items: unknown, item: string): string[] {
  const old = (items ?? []) as string[]
  return old.includes(item) ? old.filter((other) => other !== item) : [...old, item]
}

function cycled(sorted: unknown, by: string): unknown {
  const direction = (sorted as Sort[]).find((sort) => sort.by === by)?.direction
  return direction === 'desc' ? [] : [{ by, direction: direction ? 'desc' : 'asc' }]
}

const someKeys = fc.shuffledSubarray(KEYS, { minLength: 1, maxLength: 2 })

export const anyChange: fc.Arbitrary<Change> = fc.oneof(
  someKeys
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, CASES[key]![1]]))))
    .map((patch) => change('set', [patch], () => patch)),
  someKeys.map((keys) => change('reset', keys, () => Object.fromEntries(keys.map((key) => [key, undefined])))),
  fc
    .tuple(fc.constantFrom('tags', 'csv', 'rows'), word)
    .map(([key, item]) => change('toggle', [key, item], (state) => ({ [key]: toggled(state[key], item) }))),
  fc.tuple(column, word).map(([member, item]) =>
    change('toggle', [['facets', member], item], (state) => {
      const facets = state['facets'] as State
      return { facets: { ...facets, [member]: toggled(facets[member], item) } }
    }),
  ),
  fc
    .tuple(fc.constantFrom('sort', 'order'), column)
    .map(([key, by]) => change('cycleSort', [key, by], (state) => ({ [key]: cycled(state[key], by) }))),
)

/** The pairs after a change, and the keys that it writes or resets. Only a field's spelling is left to the schema. */
export function modelOf({ values }: Change, before: Pairs): { pairs: Pairs; written: ReadonlySet<string> } {
  const queue = new Map(Object.entries(values(schema.read(before))))
  let pairs = before
  for (const [key, value] of queue) {
    const { read, issues, set, canonical } = alone.get(key)!
    const spelled = value === undefined ? [] : ([...set({ [key]: value })(canonical(''))] as Pairs)
    const own = pairs.filter(([name]) => owns(key, name))
    const isSame = isDeepStrictEqual(read(own), read(spelled))
    const isValid = own.length > 0 && issues(own).length === 0 && !own.some(([name]) => isAlias(key, name))
    if (isSame && isValid && spelled.length > 0) continue

    const first = pairs.findIndex(([name]) => owns(key, name))
    const rest = pairs.filter(([name]) => !owns(key, name))
    pairs = rest.toSpliced(first < 0 ? rest.length : first, 0, ...spelled)
    for (const [dependant, causes] of Object.entries(RESETS)) {
      if (!isSame && causes.includes(key) && !queue.has(dependant)) queue.set(dependant, undefined)
    }
  }
  return { pairs, written: new Set(queue.keys()) }
}
