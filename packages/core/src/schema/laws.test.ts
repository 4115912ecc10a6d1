import * as fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { format, from, fromUrl, parse } from '../params/index.ts'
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
} from './index.ts'
import { readX, writeX } from './testing/one-field.ts'

const awkward = fc.constantFrom(...'%,.~-+ 25CEst|:&=#$\\é😀', '%25', '%2C', '%2E', '..', '~s', '~t')
const texts = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }))
const words = texts.filter((word) => word.trim() !== '')
const separators = fc.string({ unit: awkward, minLength: 1, maxLength: 3 })
const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
const instants = fc.date({ noInvalidDate: true })
const days = fc
  .date({ min: new Date('0000-01-01T00:00Z'), max: new Date('9999-12-31T00:00Z'), noInvalidDate: true })
  .map((value) => value.toISOString().slice(0, 10))
const columns = ['price', 'Price', 'a,b', 'a-b', '100%']
const sorts = fc.uniqueArray(
  fc.record({ by: fc.constantFrom(...columns), direction: fc.constantFrom('asc', 'desc') }),
  { selector: ({ by }) => by },
)
const rangesOf = (end: fc.Arbitrary<unknown>) => fc.record({ min: fc.option(end), max: fc.option(end) })

type Case = readonly [label: string, field: Field<unknown>, values: fc.Arbitrary<unknown>]

const timeCases: readonly Case[] = [
  ['date', date(), days],
  ['instant', instant(), instants],
  ['range of dates', range(date()), rangesOf(days)],
  ['range of instants', range(instant()), rangesOf(instants)],
]
const itemCases: readonly Case[] = [
  ...timeCases,
  ['text that is not blank', text(), words],
  ['integer', integer(), fc.maxSafeInteger()],
  ['number', number(), numbers],
  ['boolean', boolean(), fc.boolean()],
  ['oneOf', oneOf(['a', 'A', ' a', -1, 0.5]), fc.constantFrom('a', 'A', ' a', -1, 0.5)],
  ['range of numbers', range(number()), rangesOf(numbers)],
  ['range of text', range(text()), rangesOf(words)],
  ['json', json(z.unknown()), fc.jsonValue().map((value) => JSON.parse(JSON.stringify([value])))],
  ['custom', custom({ parse: BigInt, print: String }), fc.bigInt()],
]
const cases: readonly Case[] = [
  ...itemCases,
  ['text', text({ default: 'all' }), texts],
  ['list with a default', list(text(), { default: ['open'] }), fc.array(words)],
  [
    'list of lists',
    list(list(text(), { separator: ',' }), { separator: ';' }),
    fc.array(fc.array(words, { minLength: 1 })),
  ],
  ['sorting', sorting(columns, { default: [{ by: 'price', direction: 'asc' }] }), sorts],
]

function roundTrip(field: Field<unknown>, value: unknown): unknown {
  const address = new URL(`https://shop.example/?${writeX(field, value)}`)
  const reading = readX(field, fromUrl(address).toString())
  expect(reading.issues).toEqual([])
  return reading.value
}

afterEach(() => vi.unstubAllEnvs())

describe('write, print, parse and read give the value back', () => {
  it.each(cases)('for %s', async (_, field, values) => {
    await fc.assert(
      fc.property(values, (value) => {
        expect(roundTrip(field, value)).toEqual(value)
      }),
    )
  })

  it.each(itemCases)('for a list of %s, with any separator or none', async (_, field, values) => {
    await fc.assert(
      fc.property(fc.array(values, { maxLength: 4 }), fc.option(separators, { nil: undefined }), (items, separator) => {
        expect(roundTrip(list(field, { separator }), items)).toEqual(items)
      }),
    )
  })

  it.each([
    ['Pacific/Kiritimati', -840],
    ['Pacific/Pago_Pago', 660],
    ['Asia/Kathmandu', -345],
    ['America/Sao_Paulo', 180],
  ])('for days and instants in %s', async (zone, offset) => {
    vi.stubEnv('TZ', zone)
    expect(new Date('2026-01-01').getTimezoneOffset()).toBe(offset)
    for (const [, field, values] of timeCases)
      await fc.assert(
        fc.property(values, (value) => {
          expect(roundTrip(field, value)).toEqual(value)
        }),
      )
    // Kiritimati skipped this day, and São Paulo this midnight.
    expect(roundTrip(date(), '1994-12-31')).toEqual('1994-12-31')
    expect(roundTrip(date(), '2018-11-04')).toEqual('2018-11-04')
  })
})

describe('for any link', () => {
  const schema = defineSchema(Object.fromEntries(cases.map(([label, field]) => [label, field])))
  const pieces = fc.constantFrom(
    '1',
    '0',
    '-',
    '.',
    '..',
    ',',
    'e',
    ' ',
    'a',
    'price',
    'on',
    '[',
    ']',
    '2026-02-28',
    'T09:30Z',
  )
  const pair = fc.tuple(fc.constantFrom(...schema['~keys']), fc.oneof(texts, fc.string({ unit: pieces, maxLength: 4 })))
  const links = fc.array(pair).map(from)

  it('a field reads as it would alone, whatever the other names hold', async () => {
    await fc.assert(
      fc.property(links, (params) => {
        const state = schema.read(params)
        for (const [key, field] of cases) {
          expect(state[key]).toEqual(readX(field, from({ x: params.getAll(key) }).toString()).value)
        }
      }),
    )
  })

  it('the canonical link has the same state, no issues, and is its own canonical link', async () => {
    await fc.assert(
      fc.property(links, (params) => {
        const canonical = parse(format(schema.canonical(params)))
        expect(schema.read(canonical)).toEqual(schema.read(params))
        expect(schema.issues(canonical)).toEqual([])
        expect(schema.canonical(canonical).toString()).toBe(canonical.toString())
      }),
    )
  })

  it('writing back the state that was read keeps it and mends every issue', async () => {
    await fc.assert(
      fc.property(links, (params) => {
        const mended = params.pipe(schema.set((state) => state))
        expect(schema.read(mended)).toEqual(schema.read(params))
        expect(schema.issues(mended)).toEqual([])
        expect(mended.pipe(schema.set((state) => state))).toBe(mended)
      }),
    )
  })

  it.each(['1', ' ', '.', ',', '[', '%'])('half a million times %j is read without an error', (character) => {
    for (const [, field] of cases) {
      const { issues } = readX(field, `x=${character.repeat(500_000)}!`)
      for (const { message } of issues) expect(message.length).toBeLessThan(400)
    }
  })
})
