import * as fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { format, from, fromUrl, parse } from '../params/index.ts'
import { date, defineSchema, list, range, type Field } from './index.ts'
import { rangesOf, separators } from './testing/arbitraries.ts'
import { readX, writeX } from './testing/one-field.ts'
import { cases, itemCases, linksOf, spreadCases, spreadNames, timeCases } from './testing/cases.ts'

function roundTrip(field: Field<unknown>, value: unknown): unknown {
  const address = new URL(`https://shop.example/?${writeX(field, value)}`)
  const reading = readX(field, fromUrl(address).toString())
  expect(reading.issues).toEqual([])
  return reading.value
}

afterEach(() => vi.unstubAllEnvs())

describe('write, print, parse and read give the value back', () => {
  it.each([...cases, ...spreadCases])('for %s', async (_, field, values) => {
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

  it.each(itemCases)('for a range of %s, with any separator', async (_, field, values) => {
    const common = fc.constantFrom('-', '.', ',', 'e', ':')
    await fc.assert(
      fc.property(rangesOf(values), fc.oneof(separators, common), (ends, separator) => {
        expect(roundTrip(range(field, { separator }), ends)).toEqual(ends)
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
  const links = linksOf(schema['~keys'])
  const subjects = [
    ['fields of one name', schema, links] as const,
    ...spreadCases.map(([label, x]) => [label, defineSchema({ x }) as typeof schema, linksOf(spreadNames)] as const),
  ]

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

  it.each(subjects)(
    'the canonical link has the same state, no issues, and is its own canonical link: %s',
    async (_, schema, links) => {
      await fc.assert(
        fc.property(links, (params) => {
          const canonical = parse(format(schema.canonical(params)))
          expect(schema.read(canonical)).toEqual(schema.read(params))
          expect(schema.issues(canonical)).toEqual([])
          expect(schema.canonical(canonical).toString()).toBe(canonical.toString())
        }),
      )
    },
  )

  it.each(subjects)(
    'writing back the state that was read keeps it and mends every issue: %s',
    async (_, schema, links) => {
      await fc.assert(
        fc.property(links, (params) => {
          const mended = params.pipe(schema.set((state) => state))
          expect(schema.read(mended)).toEqual(schema.read(params))
          expect(schema.issues(mended)).toEqual([])
          expect(mended.pipe(schema.set((state) => state))).toBe(mended)
        }),
      )
    },
  )

  it.each(['1', ' ', '.', ',', '[', '%', '-'])('half a million times %j is read without an error', (character) => {
    const params = from({ x: `${character.repeat(500_000)}!` })
    for (const [, x] of cases) {
      const issues = defineSchema({ x }).issues(params)
      for (const { message } of issues) expect(message.length).toBeLessThan(400)
    }
  })
})
