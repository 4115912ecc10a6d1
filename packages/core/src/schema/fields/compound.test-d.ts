import { describe, expectTypeOf, it } from 'vitest'
import * as S from '../index.ts'

const schema = S.defineSchema({
  filter: S.conditions({ total: { gt: S.number() }, note: { has: S.text(), empty: null } }),
  period: S.union([S.oneOf(['7d', '30d']), S.range(S.date())], { default: '7d' }),
  at: S.tuple([S.number(), S.text()]),
  price: S.convert(S.range(S.number()), {
    to: (ends): [number, number] => [ends?.min ?? 0, ends?.max ?? 500],
    from: ([min, max]) => ({ min, max }),
  }),
  day: S.localDate(),
})
const state = schema.read('')

describe('fields that are made of other fields', () => {
  it('infer their values', () => {
    expectTypeOf(state.period).toEqualTypeOf<'7d' | '30d' | S.Range<string>>()
    expectTypeOf(state.at).toEqualTypeOf<readonly [number, string] | null>()
    expectTypeOf(state.price).toEqualTypeOf<[number, number]>()
    expectTypeOf(state.day).toEqualTypeOf<Date | null>()
    expectTypeOf(state.filter).toExtend<readonly S.Condition[]>()
  })

  it("type a condition's value by its column and operator", () => {
    expectTypeOf(state.filter[0]!.by).toEqualTypeOf<'total' | 'note'>()
    for (const condition of state.filter) {
      if (condition.by === 'total') expectTypeOf(condition.value).toEqualTypeOf<number>()
      if (condition.op === 'empty') expectTypeOf(condition.value).toEqualTypeOf<null>()
    }
    // @ts-expect-error `has` is not an operator of `total`.
    schema.set({ filter: [{ by: 'total', op: 'has', value: 'a' }] })
    // @ts-expect-error The default is of neither member.
    S.union([S.oneOf(['7d']), S.integer()], { default: '1y' })
  })
})
