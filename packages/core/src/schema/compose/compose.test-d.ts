import type { StandardSchemaV1 } from '@standard-schema/spec'
import { describe, expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { decode } from '../../fp/index.ts'
import type { Update } from '../../params/index.ts'
import { activeFilters, defineSchema, extendSchema, formValidator, keysOf, pickSchema, prefixSchema } from '../index.ts'
import { conditions, convert, integer, json, list, number, oneOf, range, record, repair } from '../index.ts'
import { sorting, text, tuple, union } from '../index.ts'
import type { Condition, Patch, Range, Schema, SchemaWith, Sort, StateOf } from '../index.ts'

const filters = defineSchema({
  q: text({ default: '' }),
  status: list(oneOf(['open', 'paid'])),
  total: range(number()),
})
const orders = extendSchema(
  filters,
  { sort: sorting(['id', 'total']), page: integer({ min: 1, default: 1 }) },
  { resets: { page: [...keysOf(filters), 'sort'] }, writes: { q: { debounce: 300 } } },
)

interface Orders {
  readonly q: string
  readonly status: readonly ('open' | 'paid')[]
  readonly total: Range<number> | null
  readonly sort: readonly Sort<'id' | 'total'>[]
  readonly page: number
}

describe('a composed schema', () => {
  it('infers its state and keys', () => {
    expectTypeOf<StateOf<typeof orders>>().toEqualTypeOf<Orders>()
    expectTypeOf(prefixSchema(orders, 'old.').read('')).toEqualTypeOf<Orders>()
    expectTypeOf(pickSchema(orders, ['q', 'page']).read('')).toEqualTypeOf<Pick<Orders, 'q' | 'page'>>()
    expectTypeOf(pickSchema(orders, keysOf(filters)).read('')).toEqualTypeOf(filters.read(''))
    expectTypeOf(keysOf(orders)).toEqualTypeOf<readonly (keyof Orders)[]>()
  })

  it('is an ordinary schema', () => {
    const part = prefixSchema(pickSchema(orders, ['status', 'sort']), 'old.')
    expectTypeOf(part).toExtend<Schema<Pick<Orders, 'status' | 'sort'>>>()
    part.toggle('status', 'open')
    part.cycleSort('sort', 'id')
    // @ts-expect-error
    part.set({ page: 2 })
  })

  it('infers the same inside another call', () => {
    type Search = Pick<Orders, 'q'>
    expectTypeOf(pickSchema(pickSchema(orders, ['q', 'page']), ['q']).read('')).toEqualTypeOf<Search>()
    expectTypeOf(extendSchema(pickSchema(orders, ['q']), {}).read('')).toEqualTypeOf<Search>()
    expectTypeOf(keysOf(pickSchema(orders, ['q']))).toEqualTypeOf<readonly 'q'[]>()
    const extended = prefixSchema(extendSchema(defineSchema({}), { q: text({ default: '' }) }), 'old.')
    expectTypeOf(extended.read('')).toEqualTypeOf<Search>()
  })

  it('can be made by a generic function', () => {
    const paged = <State>(schema: Schema<State>) =>
      extendSchema(schema, { page: integer({ default: 1 }) }, { resets: { page: keysOf(schema) } })
    expectTypeOf(paged(filters).read('')).toEqualTypeOf<Omit<Orders, 'sort'>>()
  })
})

describe('SchemaWith', () => {
  it('takes a schema with more keys, or narrower values', () => {
    const wide: SchemaWith<{ page: number; sort: readonly Sort[]; status: readonly string[] }> = orders
    expectTypeOf(wide).toExtend<SchemaWith<{ page: number | null }>>()
    expectTypeOf(orders).toExtend<SchemaWith<Record<string, unknown>>>()
    const grid = defineSchema({ filter: conditions({ n: { gt: number() } }), size: oneOf([10, 20], { default: 10 }) })
    expectTypeOf(grid).toExtend<SchemaWith<{ filter: readonly Condition[]; size: number }>>()
    expectTypeOf(filters).not.toExtend<SchemaWith<{ page: number }>>()
    expectTypeOf(filters).not.toExtend<SchemaWith<{ total: Range<number> }>>()
  })

  it('takes a generic schema, and infers a type inside its part', () => {
    const pageOf = (schema: SchemaWith<{ page: number }>) => schema.read('').page
    const viaGeneric = <State extends { page: number }>(schema: Schema<State>) => pageOf(schema)
    const sortOf = <By extends string>(schema: SchemaWith<{ sort: readonly Sort<By>[] }>) => schema.read('').sort
    const write = <State>(schema: SchemaWith<State>, patch: Patch<State>) => schema.set(patch)
    expectTypeOf(write(orders, { page: 2 })).toEqualTypeOf<Update>()
    expectTypeOf(viaGeneric(orders)).toEqualTypeOf<number>()
    expectTypeOf(sortOf(orders)).toEqualTypeOf<Orders['sort']>()
  })

  it('updates its part, and nothing else', () => {
    const schema: SchemaWith<Pick<Orders, 'page' | 'status' | 'sort'>> = orders
    expectTypeOf(schema.set({ page: 2, status: ['open'] })).toEqualTypeOf<Update>()
    schema.set(({ page }) => ({ page: page + 1 }))
    schema.toggle('status', 'open')
    schema.cycleSort('sort', 'id', { multi: true })
    // @ts-expect-error
    schema.set({ page: 2, q: 'a' })
    // @ts-expect-error
    schema.set(() => ({ page: '2' }))
    // @ts-expect-error
    schema.toggle('status', 'lost')
    // @ts-expect-error
    schema.cycleSort('sort', 'q')
    // @ts-expect-error
    schema.reset('q')
  })

  it('is taken by all that takes a schema', () => {
    const schema: SchemaWith<{ page: number }> = orders
    expectTypeOf(extendSchema(pickSchema(prefixSchema(schema, 'a.'), ['page']), { n: text() }).read('')).toEqualTypeOf<{
      readonly page: number
      readonly n: string | null
    }>()
    decode(schema)
    repair(schema)
    formValidator(schema)
  })
})

describe('activeFilters', () => {
  it('types a value by its key', () => {
    const schema = extendSchema(orders, {
      facets: record(list(integer()), { name: 'f.*' }),
      filter: conditions({ n: { gt: number() } }),
      at: tuple([number(), number()]),
      either: union([oneOf(['all']), list(integer())]),
      ids: convert(list(integer()), {
        to: (ids): readonly string[] => ids.map(String),
        from: (ids) => ids.map(Number),
      }),
      rows: json(z.array(z.number())),
      counts: json(z.record(z.string(), z.number())),
    })
    for (const filter of activeFilters(schema, schema.read(''))) {
      expectTypeOf(filter.remove).toEqualTypeOf<Update>()
      expectTypeOf(filter.member).toEqualTypeOf<string | undefined>()
      if (filter.key === 'status') expectTypeOf(filter.value).toEqualTypeOf<'open' | 'paid'>()
      if (filter.key === 'total') expectTypeOf(filter.value).toEqualTypeOf<Range<number>>()
      if (filter.key === 'sort') expectTypeOf(filter.value).toEqualTypeOf<Orders['sort']>()
      if (filter.key === 'facets')
        expectTypeOf([filter.member, filter.value] as const).toExtend<readonly [string, number]>()
      if (filter.key === 'filter') expectTypeOf(filter.value.value).toEqualTypeOf<number>()
      if (filter.key === 'at') expectTypeOf(filter.value).toEqualTypeOf<readonly [number, number]>()
      if (filter.key === 'either') expectTypeOf(filter.value).toEqualTypeOf<'all' | readonly number[]>()
      if (filter.key === 'ids') expectTypeOf(filter.value).toEqualTypeOf<string>()
      if (filter.key === 'rows') expectTypeOf(filter.value).toEqualTypeOf<number | number[]>()
      if (filter.key === 'counts') expectTypeOf(filter.value).toEqualTypeOf<Record<string, number>>()
    }
  })

  it('takes a state with more keys, but not with fewer', () => {
    expectTypeOf(activeFilters(filters, orders.read(''))[0]!.key).toEqualTypeOf<'q' | 'status' | 'total'>()
    // @ts-expect-error
    activeFilters(orders, filters.read(''))
  })

  it('serves a component that takes any schema', () => {
    const chips = <State>(schema: SchemaWith<State>) =>
      activeFilters(schema, schema.read('')).map(({ key, value, member, remove }) => ({
        label: `${String(key)} ${member} ${value}`,
        remove: remove satisfies Update,
      }))
    const anyChips = (schema: SchemaWith<Record<string, unknown>>) => activeFilters(schema, schema.read(''))
    expectTypeOf(chips(orders)[0]!.label).toEqualTypeOf<string>()
    expectTypeOf(anyChips(orders)[0]!.key).toEqualTypeOf<string>()
  })
})

it('formValidator takes entries or a state, and gives a patch', () => {
  const validator = formValidator(orders)
  type Input = StandardSchemaV1.InferInput<typeof validator>
  expectTypeOf<Orders>().toExtend<Input>()
  expectTypeOf<{ page: string; total: { min: string; max: null } }>().toExtend<Input>()
  expectTypeOf<{ page: boolean }>().not.toExtend<Input>()
  expectTypeOf<StandardSchemaV1.InferOutput<typeof validator>>().toEqualTypeOf<Patch<StateOf<typeof orders>>>()
})
