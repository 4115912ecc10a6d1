import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { parse, set } from '../params/index.ts'
import {
  custom,
  defineSchema,
  indexedList,
  instant,
  integer,
  json,
  list,
  nullable,
  range,
  record,
  sorting,
  text,
} from './index.ts'

class Secret {
  readonly #text: string
  constructor(text: string) {
    this.#text = text
  }
  reveal(): string {
    return this.#text
  }
}

const inline = () =>
  defineSchema({
    page: integer({ default: 1 }),
    brand: list(text(), { default: ['all'] }),
    price: range(integer()),
    sort: sorting(['a', 'b']),
    since: instant({ default: new Date(0) }),
    tags: custom({ parse: (text) => new Set(text), print: (tags) => [...tags].join('') }),
    ranks: custom({
      parse: (text) => new Map(Array.from(text, (letter, rank) => [letter, rank])),
      print: (ranks) => [...ranks.keys()].join(''),
    }),
    secret: custom({ parse: (text) => new Secret(text), print: (secret) => secret.reveal() }),
    ids: json(z.array(z.number()).transform((ids) => new Set(ids))),
    ends: range(instant({ unit: 's' }), { names: ['ends', 'until'] }),
    order: sorting(['a', 'b'], { names: ['order', 'direction'] }),
    rows: indexedList(range(integer())),
    facets: record(list(text()), { name: 'facets*' }),
    none: nullable(list(text())),
    view: json(z.record(z.string(), z.number())),
  })

const link =
  'page=x&brand=a&price=1..2&sort=a&since=2026-01-01T00:00Z&tags=ab&ranks=ab&secret=a&ids=[1]&view={"a":1}' +
  '&ends=1&order=a&rows[0]=1..2&facets.a=1&none='

describe("'~select'", () => {
  it.each([link, ''])('returns the previous reading for a new schema and a new parse of %j', (query) => {
    const previous = inline()['~select'](parse(query))
    expect(inline()['~select'](parse(`other=1&${query}`), previous)).toBe(previous)
  })

  it.each([
    ['brand', 'b'],
    ['price', '1..3'],
    ['sort', '-a'],
    ['since', '2026-01-01T00:01Z'],
    ['tags', 'ba'],
    ['ranks', 'ac'],
    ['secret', 'b'],
    ['ids', '[2]'],
    ['view', '{"a":1,"b":2}'],
    ['view', '{}'],
    ['ends', '2'],
    ['order', 'b'],
    ['rows', '3..'],
    ['facets', 'b'],
    ['none', 'a'],
  ])('renews only %s when it becomes %s', (name, value) => {
    const previous = inline()['~select'](parse(link))
    const { state, issues } = inline()['~select'](parse(link).pipe(set(name, value)), previous)
    expect(inline()['~keys'].filter((key) => state[key] !== previous.state[key])).toEqual([name])
    expect(issues).toBe(previous.issues)
  })

  it('keeps the state when only the issues change', () => {
    const previous = inline()['~select'](parse('page=x'))
    const next = inline()['~select'](parse('page=y'), previous)
    expect(next.state).toBe(previous.state)
    expect(next.issues).toMatchObject([{ text: 'y' }])
  })

  it('follows a schema whose keys or types changed', () => {
    const params = parse('a=1&b=1')
    const previous = defineSchema({ a: text(), c: text() })['~select'](params) as never
    expect(defineSchema({ a: text() })['~select'](params, previous).state).toEqual({ a: '1' })
    expect(defineSchema({ a: text(), d: text() })['~select'](params, previous).state).toEqual({ a: '1', d: null })
    expect(defineSchema({ a: integer(), c: text() })['~select'](params, previous).state).toEqual({ a: 1, c: null })
  })

  it('does not decode a field again when another name changes', () => {
    const decode = vi.fn((text: string) => text)
    const schema = defineSchema({ a: custom({ parse: decode, print: String }), b: text() })
    const params = parse('a=1')
    schema['~select'](params.pipe(set('b', 2)), schema['~select'](params))
    expect(decode).toHaveBeenCalledOnce()
  })
})

it('tells an empty array from an empty object', () => {
  const schema = defineSchema({ x: json(z.unknown()) })
  for (const [before, after] of [
    ['[]', '{}'],
    ['{}', '[]'],
  ]) {
    const previous = schema['~select'](parse(`x=${before}`))
    expect(schema['~select'](parse(`x=${after}`), previous).state.x).toEqual(JSON.parse(after))
  }
})
