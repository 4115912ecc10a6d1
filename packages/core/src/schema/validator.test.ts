import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { integer, json, list, range, text } from './index.ts'
import { readX, writeX } from './testing/one-field.ts'

describe.each<[string, StandardSchemaV1]>([
  ['Zod', z.number().multipleOf(2, 'odd')],
  ['Valibot', v.pipe(v.number(), v.multipleOf(2, 'odd'))],
])('validate with %s', (_, validate) => {
  it('falls back with the reason as an issue', () => {
    const field = integer({ default: 0, validate })
    expect(readX(field, 'x=2')).toEqual({ value: 2, issues: [] })
    expect(readX(field, 'x=3')).toMatchObject({
      value: 0,
      issues: [{ message: 'x: expected a valid value (odd), got "3"' }],
    })
  })

  it('refuses to write what it would refuse to read', () => {
    expect(() => writeX(integer({ validate }), 3)).toThrow('x: expected a valid value (odd), got 3')
  })

  it('judges each item of a list and each end of a range', () => {
    expect(readX(list(integer({ validate })), 'x=2&x=3')).toMatchObject({ value: [2], issues: [{ text: '3' }] })
    expect(readX(range(integer({ validate })), 'x=2..3')).toMatchObject({ value: null, issues: [{ text: '2..3' }] })
  })
})

describe('validate', () => {
  it('judges a whole list', () => {
    const field = list(text(), { validate: z.array(z.string()).max(1) })
    expect(readX(field, 'x=a&x=b')).toMatchObject({ value: [], issues: [{ text: 'a,b' }] })
  })

  it('does not change the value', () => {
    const field = text({ validate: z.string().trim().toUpperCase() })
    expect(readX(field, writeX(field, 'a ')).value).toBe('a ')
  })

  it('takes an empty input that it refuses for an absent one', () => {
    const field = text({ validate: z.email() })
    expect(readX(field, 'x=')).toEqual({ value: null, issues: [] })
    expect(writeX(field, '', 'x=a@b.example')).toBe('')
  })
})

describe('a validator that throws for some text', () => {
  const isSecure = (text: string) => new URL(text).protocol === 'https:'

  it.each<[string, StandardSchemaV1]>([
    ['Zod', z.string().refine(isSecure)],
    ['Zod 3', z3.string().refine(isSecure)],
    ['Valibot', v.pipe(v.string(), v.check(isSecure))],
  ])('gives an issue with %s', (_, validate) => {
    expect(readX(text({ validate }), 'x=nope').issues).toMatchObject([
      { message: 'x: expected a valid value (Invalid URL), got "nope"' },
    ])
  })
})

// Vitest fails the run on an unhandled rejection, which the last row would otherwise leave.
describe.each<[string, StandardSchemaV1]>([
  ['Zod', z.number().refine(async () => true)],
  ['Zod 3', z3.number().transform(async (value) => value)],
  [
    'Valibot',
    v.pipeAsync(
      v.number(),
      v.checkAsync(async () => true),
    ),
  ],
  [
    'one that rejects',
    v.pipeAsync(
      v.number(),
      v.checkAsync(() => Promise.reject(new Error('offline'))),
    ),
  ],
])('an asynchronous validator: %s', (_, validate) => {
  it('is an error that names the key', () => {
    const message = 'x: expected a synchronous validator, got an asynchronous one'
    expect(() => readX(integer({ validate }), 'x=1')).toThrow(message)
    expect(() => readX(list(json(validate)), 'x=1')).toThrow(message)
    expect(() => writeX(integer({ validate }), 1)).toThrow(message)
  })
})
