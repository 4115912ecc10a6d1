import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { describe, expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { from, type Update } from '../params/index.ts'
import {
  boolean,
  custom,
  date,
  defineSchema,
  indexedList,
  instant,
  integer,
  json,
  list,
  nullable,
  number,
  oneOf,
  range,
  record,
  sorting,
  text,
  type Field,
  type FieldOptions,
  type Range,
  type Schema,
  type SchemaInput,
  type Sort,
  type StateOf,
} from './index.ts'

const shop = defineSchema(
  {
    q: text({ default: '' }),
    view: oneOf(['grid', 'list']),
    size: list(oneOf([9, 10])),
    price: range(number()),
    sort: sorting(['price', 'rating']),
    page: integer({ default: 1 }),
  },
  { resets: { page: ['q', 'sort'] } },
)

describe('fields', () => {
  it('hold null unless they have a default', () => {
    expectTypeOf(text()).toEqualTypeOf<Field<string | null>>()
    expectTypeOf(integer({ min: 1 })).toEqualTypeOf<Field<number | null>>()
    expectTypeOf(integer({ default: undefined })).toEqualTypeOf<Field<number | null>>()
    expectTypeOf(number({ default: 0 })).toEqualTypeOf<Field<number>>()
    expectTypeOf(boolean({ default: false })).toEqualTypeOf<Field<boolean>>()
    expectTypeOf(date({ default: '2026-01-01' })).toEqualTypeOf<Field<string>>()
    expectTypeOf(instant()).toEqualTypeOf<Field<Date | null>>()
    expectTypeOf(oneOf(['a', 'b'], { default: 'a' })).toEqualTypeOf<Field<'a' | 'b'>>()
    expectTypeOf(range(date(), { default: { min: null, max: null } })).toEqualTypeOf<Field<Range<string>>>()
    expectTypeOf(list(range(integer()), { default: [] })).toEqualTypeOf<Field<readonly Range<number>[]>>()
  })

  it('keep their types under the options that change a spelling', () => {
    expectTypeOf(range(number(), { separator: '-' })).toEqualTypeOf<Field<Range<number> | null>>()
    expectTypeOf(range(date(), { names: ['from', 'to'], default: { min: null, max: null } })).toEqualTypeOf<
      Field<Range<string>>
    >()
    expectTypeOf(sorting(['a', 'b'], { directions: ['*,asc', '*,desc'], separator: null })).toEqualTypeOf<
      Field<readonly Sort<'a' | 'b'>[]>
    >()
    expectTypeOf(sorting(['a'], { names: ['sort', 'order'] })).toEqualTypeOf<Field<readonly Sort<'a'>[]>>()
    expectTypeOf(instant({ unit: 's', default: new Date(0) })).toEqualTypeOf<Field<Date>>()
    expectTypeOf(boolean({ texts: ['1', '0'], blank: null, repeated: 'last' })).toEqualTypeOf<Field<boolean | null>>()
    expectTypeOf(number({ decimals: 4, default: 0 })).toEqualTypeOf<Field<number>>()
    expectTypeOf(custom({ parse: Number, print: String, rounds: true })).toEqualTypeOf<Field<number | null>>()
    // @ts-expect-error
    range(number(), { names: ['only'] })
    // @ts-expect-error
    instant({ unit: 'h' })
    // @ts-expect-error
    integer({ decimals: 2 })
    // @ts-expect-error
    list(text(), { repeated: 'last' })
    // @ts-expect-error
    list(text(), { name: 'tag', repeated: 'last' })
    expectTypeOf(list(text(), { separator: ',', repeated: 'last' })).toEqualTypeOf<Field<readonly string[]>>()
    const shared: FieldOptions<never> = { name: 'x' }
    expectTypeOf(list(text(), shared)).toEqualTypeOf<Field<readonly string[]>>()
    expectTypeOf(sorting(['a'], shared)).toEqualTypeOf<Field<readonly Sort<'a'>[]>>()
    expectTypeOf(text({ trim: true, absent: ['any'], default: '' })).toEqualTypeOf<Field<string>>()
    // @ts-expect-error
    list(text(), { absent: ['any'] })
    // @ts-expect-error
    instant({ min: '2026-01-01' })
  })

  it('that hold others take their type from them', () => {
    expectTypeOf(indexedList(oneOf(['a', 'b']))).toEqualTypeOf<Field<readonly ('a' | 'b')[]>>()
    expectTypeOf(record(integer(), { name: 'f.*' })).toEqualTypeOf<Field<Readonly<Record<string, number>>>>()
    expectTypeOf(record(list(text()), { name: 'f.*' })).toEqualTypeOf<
      Field<Readonly<Record<string, readonly string[]>>>
    >()
    expectTypeOf(nullable(date({ default: '2026-01-01' }))).toEqualTypeOf<Field<string | null>>()
    // @ts-expect-error
    record(integer(), { name: 'f.*', default: { a: '1' } })
    // @ts-expect-error
    indexedList(integer(), { default: ['1'] })
  })

  it('take their type from a validator or from parse', () => {
    expectTypeOf(json(z.object({ a: z.number() }))).toEqualTypeOf<Field<{ a: number } | null>>()
    expectTypeOf(json(v.array(v.string()), { default: [] })).toEqualTypeOf<Field<string[]>>()
    const parse = (text: string) => (text ? BigInt(text) : undefined)
    expectTypeOf(custom({ parse, print: (id) => id.toString(16) })).toEqualTypeOf<Field<bigint | null>>()
    expectTypeOf(custom({ parse, print: String, default: 0n })).toEqualTypeOf<Field<bigint>>()
  })

  it('take only a default of their own type', () => {
    expectTypeOf(sorting(['a'], { default: [{ by: 'a', direction: 'asc' }] })).toEqualTypeOf<
      Field<readonly Sort<'a'>[]>
    >()
    // @ts-expect-error
    integer({ default: '1' })
    // @ts-expect-error
    oneOf(['a', 'b'], { default: 'c' })
    // @ts-expect-error
    list(oneOf(['a', 'b']), { default: ['c'] })
    // @ts-expect-error
    sorting(['a'], { default: [{ by: 'b', direction: 'asc' }] })
  })
})

describe('a schema', () => {
  interface State {
    readonly q: string
    readonly view: 'grid' | 'list' | null
    readonly size: readonly (9 | 10)[]
    readonly price: Range<number> | null
    readonly sort: readonly Sort<'price' | 'rating'>[]
    readonly page: number
  }

  it('infers its state', () => {
    expectTypeOf<StateOf<typeof shop>>().toEqualTypeOf<State>()
    expectTypeOf<StandardSchemaV1.InferOutput<typeof shop>>().toEqualTypeOf<State>()
    expectTypeOf(shop).toExtend<Schema<State>>()
  })

  it('takes patches of its own keys and types', () => {
    expectTypeOf(shop.set({ q: null, view: '', page: undefined, size: shop.read('').size })).toEqualTypeOf<Update>()
    shop.set((state) => ({ ...state, view: 'grid', sort: [{ by: 'price', direction: 'asc' }] }))
    shop.set(({ page }) => (page > 1 ? { page: page - 1 } : { q: 'a' }))
    // @ts-expect-error
    shop.set({ q: 'a', pgae: 2 })
    // @ts-expect-error
    shop.set(({ page }) => ({ q: 'a', pgae: page }))
    // @ts-expect-error
    shop.set({ view: 'table' })
    // @ts-expect-error
    shop.set(() => ({ page: '2' }))
    // @ts-expect-error
    shop.reset('pgae')
  })

  it('takes only its own keys in resets', () => {
    expectTypeOf(defineSchema({ q: text(), page: integer() }, { resets: { page: ['q'] } })).toHaveProperty('read')
    // @ts-expect-error
    defineSchema({ q: text(), page: integer() }, { resets: { pgae: ['q'] } })
    // @ts-expect-error
    defineSchema({ q: text(), page: integer() }, { resets: { page: ['qq'] } })
  })

  it('takes only its own keys, and only write options, in writes', () => {
    expectTypeOf(defineSchema({ q: text() }, { writes: { q: { debounce: 300 } } })).toHaveProperty('read')
    // @ts-expect-error
    defineSchema({ q: text() }, { writes: { qq: { debounce: 300 } } })
    // @ts-expect-error
    defineSchema({ q: text() }, { writes: { q: { history: 'back' } } })
  })

  it('toggles an item in a record of lists', () => {
    const facets = defineSchema({
      lists: record(list(integer()), { name: 'l.*' }),
      singles: record(integer(), { name: 's.*' }),
      ids: indexedList(integer()),
      tags: nullable(list(text())),
    })
    expectTypeOf(facets.toggle(['lists', 'size'], 9)).toEqualTypeOf<Update>()
    facets.toggle('ids', 9)
    facets.toggle('tags', 'a')
    // @ts-expect-error
    facets.toggle(['lists', 'size'], '9')
    // @ts-expect-error
    facets.toggle('lists', 9)
    // @ts-expect-error
    facets.toggle(['singles', 'size'], 9)
    // @ts-expect-error
    facets.toggle(['ids', '0'], 9)
  })

  it('can be built by hand', () => {
    const { issues, set, toggle, cycleSort, reset, canonical } = shop
    const members = { issues, set, toggle, cycleSort, reset, canonical }
    const internals = { '~keys': shop['~keys'], '~select': shop['~select'], '~standard': shop['~standard'] }
    const annotated: Schema<State> = { ...members, ...internals, read: (input: SchemaInput) => shop.read(input) }
    const inferred: Schema<State> = { ...annotated, read: (input) => shop.read(shop.canonical(input)) }
    expectTypeOf(inferred.read(from('a=1'))).toEqualTypeOf<State>()
    expectTypeOf<Parameters<typeof shop.read>>().toEqualTypeOf<[input: SchemaInput]>()
  })

  it('has a read that passes for a function of unknown input', () => {
    const validatedBy = <T>(validate: (data: unknown) => T | true | false | void | Promise<T>) => validate({}) as T
    expectTypeOf(validatedBy(shop.read)).toEqualTypeOf<State>()
    expectTypeOf(['page=1'].map(shop.read)).toEqualTypeOf<State[]>()
  })

  it('toggles only list keys, with their items', () => {
    expectTypeOf<Parameters<typeof shop.toggle>[0]>().toExtend<string>()
    expectTypeOf(shop.toggle('size', 9)).toEqualTypeOf<Update>()
    // @ts-expect-error
    shop.toggle('size', 11)
    // @ts-expect-error
    shop.toggle('q', 'a')
    // @ts-expect-error
    shop.toggle('sort', { by: 'price', direction: 'asc' })
  })

  it('cycles only sorting keys, with their columns', () => {
    expectTypeOf(shop.cycleSort('sort', 'price', { multi: true })).toEqualTypeOf<Update>()
    // @ts-expect-error
    shop.cycleSort('sort', 'colour')
    // @ts-expect-error
    shop.cycleSort('size', 'price')
  })

  it('reads what servers have', () => {
    expectTypeOf(shop.read(new Request('https://shop.example'))).toEqualTypeOf<State>()
    shop.read(new URL('https://shop.example'))
    shop.read({} as Record<string, string | string[] | undefined>)
    // @ts-expect-error
    shop.read(Promise.resolve({ q: 'a' }))
  })
})
