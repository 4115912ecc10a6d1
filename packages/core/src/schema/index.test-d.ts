import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { describe, expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import type { Update } from '../params/index.ts'
import {
  boolean,
  custom,
  date,
  defineSchema,
  instant,
  integer,
  json,
  list,
  number,
  oneOf,
  range,
  sorting,
  text,
  type Field,
  type Range,
  type Schema,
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

  it('toggles only list keys, with their items', () => {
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
