import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { parse } from '../params/index.ts'
import { defineSchema, formValidator } from './index.ts'
import { conditions, convert, integer, list, localDate, number, oneOf, range, text, tuple, union } from './index.ts'

const orders = defineSchema({
  q: text({ default: '' }),
  size: list(integer()),
  total: range(number({ min: 0 })),
  stay: range(integer(), { validate: z.custom(({ min, max }) => min <= max, 'backwards') }),
  filter: conditions({ total: { gt: number() } }),
  period: union([oneOf(['7d']), range(integer())]),
  at: tuple([number(), text()]),
  price: convert(range(number()), { to: (ends) => ends && [ends.min, ends.max], from: ([min, max]) => ({ min, max }) }),
  day: localDate(),
})
const { validate } = formValidator(orders)['~standard']

describe('formValidator', () => {
  it.each([
    ['size', ['9', '', 10], [9, 10]],
    ['total', { min: '79,5', max: '' }, { min: 79.5, max: null }],
    ['total', { min: '', max: undefined }, null],
    ['filter', [{ by: 'total', op: 'gt', value: '100' }], [{ by: 'total', op: 'gt', value: 100 }]],
    ['period', { min: '1', max: '2' }, { min: 1, max: 2 }],
    ['at', ['1.5', ''], [1.5, '']],
    ['price', ['1', null], [1, null]],
    ['day', '2026-02-28', new Date(2026, 1, 28)],
  ])('reads %s from %j', (key, entry, value) => {
    expect(validate({ [key]: entry })).toEqual({ value: { [key]: value } })
  })

  it('clears a key whose input is empty, and leaves alone one that the form lacks', () => {
    const { value } = validate({ q: '', day: undefined, at: ['', ''], submit: 'Go' })
    expect(Object.keys(value)).toEqual(['q', 'at', 'day'])
    expect(parse('q=a&size=9&day=2026-02-28&at=1,a').pipe(orders.set(value)).toString()).toBe('size=9')
  })

  it("gives every issue in the schema's order, with a path down to a range's end", () => {
    expect(validate({ total: { min: '-1', max: 'x' }, q: 'a', size: ['nine'] }).issues).toEqual([
      { path: ['size'], message: 'size: expected an integer, got "nine"' },
      { path: ['total', 'min'], message: 'total.min: expected a number of at least 0, got "-1"' },
      { path: ['total', 'max'], message: 'total.max: expected a number of at least 0, got "x"' },
    ])
  })

  it.each([
    ['stay', { min: '2', max: '1' }, 'backwards'],
    ['filter', [{ by: 'total', op: 'gt', value: 'x' }], 'expected a number'],
    ['period', '8d', '"7d"'],
    ['at', ['x', 'a'], 'expected a number'],
    ['price', ['x', 1], 'expected a number'],
    ['day', '2026-02-30', 'day'],
  ])('gives the key as the path for %s of %j', (key, entry, reason) => {
    expect(validate({ [key]: entry }).issues).toEqual([{ path: [key], message: expect.stringContaining(reason) }])
  })

  it.each([null, 'q=a', [], new FormData(), new URLSearchParams('q=a'), parse('q=a')])(
    'refuses %o as a form',
    (form) => {
      expect(validate(form).issues).toEqual([
        { message: expect.stringMatching(/^form: expected an object of entries, got /) },
      ])
    },
  )
})
