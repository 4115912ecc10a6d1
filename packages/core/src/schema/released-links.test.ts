import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { format, from } from '../params/index.ts'
import * as fields from './index.ts'
import { columns, days, instants, numbers, rangesOf, separators, sorts, words } from './testing/arbitraries.ts'
import { readX } from './testing/one-field.ts'
import { printInstant, printNumber, printRange, printSeparated, printSorting } from './testing/released.ts'

const { boolean, custom, date, instant, integer, json, list, number, oneOf, range, sorting, text } = fields

type Case = readonly [
  label: string,
  field: fields.Field<unknown>,
  values: fc.Arbitrary<unknown>,
  print: (value) => string,
]

const cases: readonly Case[] = [
  ['text', text(), words, String],
  ['integer', integer(), fc.maxSafeInteger(), printNumber],
  ['number', number(), numbers, printNumber],
  ['boolean', boolean(), fc.boolean(), String],
  ['oneOf', oneOf(['a', 'A', ' a', '%25', -1]), fc.constantFrom('a', 'A', ' a', '%25', -1), String],
  ['date', date(), days, String],
  ['instant', instant(), instants, printInstant],
  ['json', json(z.unknown()), fc.json().map((text) => JSON.parse(`[${text}]`)), JSON.stringify],
  ['custom', custom({ parse: BigInt, print: String }), fc.bigInt(), String],
  ['range of text', range(text()), rangesOf(words), printRange(String)],
  ['range of numbers', range(number()), rangesOf(numbers), printRange(printNumber)],
  ['sorting', sorting(columns), sorts.filter(({ length }) => length > 0), printSorting],
]

describe.each(cases)('a link that version 0.1.0 wrote for %s reads the same', (_, field, values, print) => {
  it('alone, as a list with any separator or none, and as the ends of a range', async () => {
    const lists = fc.array(values, { minLength: 1, maxLength: 3 })
    await fc.assert(
      fc.property(lists, separators, rangesOf(values), (items, separator, ends) => {
        const links = [
          [field, print(items[0]), items[0]],
          [list(field), items.map((item) => print(item)), items],
          [list(field, { separator }), printSeparated(print, separator)(items), items],
          [range(field), printRange(print)(ends), ends],
        ] as const
        for (const [reader, x, value] of links) {
          expect(readX(reader, format(from({ x }), { readable: true }))).toEqual({ value, issues: [] })
        }
      }),
    )
  })
})
