import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineSchema, json } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

describe.each<[string, StandardSchemaV1]>([
  ['Zod', z.object({ at: z.array(z.number('no number')), label: z.string().optional() })],
  ['Valibot', v.object({ at: v.array(v.number('no number')), label: v.optional(v.string()) })],
])('json with %s', (_, validator) => {
  const field = json(validator)

  it("reads the validator's output", () => {
    expect(readX(field, 'x={"at":[1],"extra":2}')).toEqual({ value: { at: [1] }, issues: [] })
  })

  it('says where the value is wrong', () => {
    expect(readX(field, 'x={"at":[1,"2"]}').issues[0]?.message).toContain('x: expected a valid value (at.1: no number)')
  })

  it('takes an undefined property for an absent one', () => {
    expect(writeX(field, { at: [], label: undefined })).toBe(writeX(field, { at: [] }))
  })

  it('refuses to write a property that the validator would strip', () => {
    expect(() => writeX(field, { at: [], extra: 2 })).toThrow(
      'x: expected a value that JSON and its validator give back',
    )
  })
})

describe('json', () => {
  const anything = json(z.unknown())
  const nested = (levels: number) => '['.repeat(levels) + ']'.repeat(levels)
  const cyclic: unknown[] = []
  cyclic.push(cyclic)

  it('reads 64 levels and no more', () => {
    expect(readX(anything, `x=${nested(64)}`).issues).toEqual([])
    for (const levels of [65, 200_000]) {
      expect(readX(anything, `x=${nested(levels)}`).issues[0]?.message).toContain('at most 64 levels')
    }
  })

  it('keeps __proto__ as an ordinary property', () => {
    const { value } = readX(anything, 'x={"__proto__":{"admin":true}}')
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.entries(value as object)).toEqual([['__proto__', { admin: true }]])
  })

  it.each([
    ['a Date', { at: new Date(0) }],
    ['a Set', new Set([1])],
    ['NaN', [NaN]],
    ['a bigint', [1n]],
    ['a function', () => 1],
    ['a cycle', cyclic],
    ['65 levels', JSON.parse(nested(65))],
  ])('refuses to write %s', (_, value) => {
    expect(() => writeX(anything, value)).toThrow(/^x: expected /)
  })

  it('writes a Date that the validator revives', () => {
    const field = json(z.object({ at: z.coerce.date() }))
    expect(readX(field, writeX(field, { at: new Date(5) })).value).toEqual({ at: new Date(5) })
  })

  it("freezes its value, but not the validator's own objects", () => {
    const tags = ['new']
    const { x } = defineSchema({ x: json(v.object({ tags: v.optional(v.any(), tags) })) }).read('x={}')
    expect(x).toEqual({ tags })
    expect([Object.isFrozen(x?.tags), Object.isFrozen(tags)]).toEqual([true, false])
  })

  it('keeps the text of a transformed value in the canonical link', () => {
    const schema = defineSchema({ x: json(z.number().transform((n) => n * 2)) })
    expect(schema.canonical('x=2').toString()).toBe('x=2')
  })

  it('reads null as absent', () => {
    expect(readX(json(z.number().nullable(), { default: 1 }), 'x=null')).toEqual({ value: 1, issues: [] })
  })

  it('needs a validator', () => {
    expect(() => json(undefined as never)).toThrow('json: expected a Standard Schema, got undefined')
  })
})
