// Every kind of field, with the values that it holds. The laws of schemas are checked over all of them.
import * as fc from 'fast-check'
import { z } from 'zod'
import { from } from '../../params/index.ts'
import {
  boolean,
  conditions,
  convert,
  custom,
  date,
  indexedList,
  instant,
  integer,
  json,
  list,
  localDate,
  localDateTime,
  nullable,
  number,
  oneOf,
  range,
  record,
  sorting,
  text,
  tuple,
  union,
  type Field,
} from '../index.ts'
import { columns, days, instants, numbers, rangesOf, sorts, texts, words } from './arbitraries.ts'

type Case = readonly [label: string, field: Field<unknown>, values: fc.Arbitrary<unknown>]

const localTimes = fc
  .tuple(days, fc.nat(86_399_999), fc.constantFrom(16, 19, 23))
  .map(([day, time, end]) => day + new Date(time).toISOString().slice(10, end))

// One of the zones below skipped this day.
const localDays = days.filter((day) => day !== '1994-12-31').map((day) => new Date(`${day}T00:00`))
const asPair = { to: (ends) => ends && [ends.min, ends.max], from: ([min, max]) => ({ min, max }) }
const pairs = rangesOf(numbers).map(asPair.to)
const operators = { total: { gt: number(), within: range(number()) }, note: { has: text(), empty: null } }
const filters = fc.array(
  fc.oneof(
    numbers.map((value) => ({ by: 'total', op: 'gt', value })),
    rangesOf(numbers).map((value) => ({ by: 'total', op: 'within', value })),
    words.map((value) => ({ by: 'note', op: 'has', value })),
    fc.constant({ by: 'note', op: 'empty', value: null }),
  ),
)

export const timeCases: readonly Case[] = [
  ['date', date(), days],
  ['instant', instant(), instants],
  ['localDate', localDate(), localDays],
  ['localDateTime', localDateTime(), localTimes],
  ['range of dates', range(date()), rangesOf(days)],
  ['range of instants', range(instant()), rangesOf(instants)],
]
export const itemCases: readonly Case[] = [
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
  ['tuple', tuple([number(), text(), range(date())]), fc.tuple(numbers, texts, rangesOf(days))],
  ['union', union([oneOf(['7d', '30d']), range(date())]), fc.oneof(fc.constantFrom('7d', '30d'), rangesOf(days))],
  ['convert', convert(range(number()), asPair), pairs],
]
const cents = fc.integer().map((count) => count / 100)
const dashed = { separator: '-' }
export const cases: readonly Case[] = [
  ...itemCases,
  ['text', text({ default: 'all' }), texts],
  ['list with a default', list(text(), { default: ['open'] }), fc.array(words)],
  [
    'list of lists',
    list(list(text(), { separator: ',' }), { separator: ';' }),
    fc.array(fc.array(words, { minLength: 1 })),
  ],
  ['sorting', sorting(columns, { default: [{ by: 'price', direction: 'asc' }] }), sorts],
  ['sorting with directions', sorting(columns, { directions: ['*.asc', '*.desc'] }), sorts],
  ['sorting under a repeated name', sorting(columns, { directions: ['*,asc', '*,desc'], separator: null }), sorts],
  ['range of numbers with a dash', range(number(), dashed), rangesOf(numbers)],
  ['range of dates with a dash', range(date(), dashed), rangesOf(days)],
  ['instant in milliseconds', instant({ unit: 'ms' }), instants],
  ['instant in seconds', instant({ unit: 's' }), fc.integer().map((seconds) => new Date(seconds * 1000))],
  ['boolean with texts', boolean({ texts: ['1', '0'], blank: null, repeated: 'last' }), fc.boolean()],
  ['text that trims', text({ trim: true }), texts.map((value) => value.trim())],
  ['integer with absent texts', integer({ absent: ['a', '-'], default: 1 }), fc.integer()],
  ['list that takes the last', list(text(), { separator: ',', repeated: 'last' }), fc.array(words)],
  ['sorting that takes the last', sorting(columns, { repeated: 'last' }), sorts],
  ['number with decimals', number({ decimals: 2 }), cents],
  ['custom that rounds', custom({ parse: Number, print: (value) => (value + 0).toFixed(2), rounds: true }), cents],
  ['conditions', conditions(operators), filters],
  [
    'conditions with a separator and a default',
    conditions(operators, { separator: '..', default: [{ by: 'note', op: 'empty', value: null }] }),
    filters,
  ],
  ['unique list', list(text(), { unique: true }), fc.uniqueArray(words)],
  ['tuple with a separator', tuple([integer(), integer()], dashed), fc.tuple(fc.integer(), fc.integer())],
  ['union with a list', union([oneOf(['a']), list(integer())]), fc.oneof(fc.constant('a'), fc.array(fc.integer()))],
  [
    'converted list',
    convert(list(integer()), { to: (ids) => new Set(ids), from: (ids) => [...ids] }),
    fc.array(fc.integer()).map((ids) => new Set(ids)),
  ],
  ['nullable date', nullable(date({ default: '2026-01-01' })), fc.option(days)],
  ['nullable text', nullable(text({ default: 'all' })), fc.option(words)],
  ['nullable list', nullable(list(integer())), fc.option(fc.array(fc.integer()))],
]

const keys = fc.oneof(words, fc.constantFrom('__proto__', 'constructor', '0', '*', ']'))
const recordsOf = (value: fc.Arbitrary<unknown>) => fc.dictionary(keys, value, { maxKeys: 4 })
const byPrice = [{ by: 'price', direction: 'asc' }] as const
const twoNames = { names: ['x', 'y'] } as const
const band = { min: 1, max: 2 }

/** Fields with several names, all among `spreadNames` or like them. */
export const spreadCases: readonly Case[] = [
  ['range with names', range(number(), twoNames), rangesOf(numbers)],
  ['range of text with names', range(text(), { ...twoNames, aliases: ['z'] }), rangesOf(words)],
  ['range with names and a default', range(number(), { ...twoNames, default: band }), rangesOf(numbers)],
  ['nullable range', nullable(range(number(), { ...twoNames, default: band })), fc.option(rangesOf(numbers))],
  ['sorting with names', sorting(columns, { ...twoNames, default: byPrice }), sorts.map((all) => all.slice(0, 1))],
  ['indexedList', indexedList(text(), { default: ['open'], aliases: ['y'] }), fc.array(words, { maxLength: 12 })],
  ['indexedList of ranges', indexedList(range(number())), fc.array(rangesOf(numbers))],
  ['record', record(text(), { name: 'x[*]', default: { a: 'b' }, aliases: ['x.*'] }), recordsOf(texts)],
  ['converted range with names', convert(range(number(), twoNames), asPair), pairs],
  ['unique indexedList', indexedList(text(), { unique: true }), fc.uniqueArray(words, { maxLength: 12 })],
  [
    'record of conditions',
    record(conditions(operators), { name: 'x.*' }),
    recordsOf(filters.filter(({ length }) => length > 0)),
  ],
  ['record of tuples', record(tuple([integer(), text()]), { name: 'x.*' }), recordsOf(fc.tuple(fc.integer(), texts))],
  ['record of integers', record(integer(), { name: '*' }), recordsOf(fc.integer())],
  ['record of lists', record(list(text()), { name: 'x.*' }), recordsOf(fc.array(words, { minLength: 1 }))],
]
export const spreadNames = ['x', 'y', 'z', 'x[]', 'x[0]', 'x[1]', 'x[07]', 'y[0]', 'x[a]', 'x.', 'x.a', 'x.b']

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
  'desc',
  'on',
  '[',
  ']',
  '2026-02-28',
  'T09:30Z',
  'total:gt:',
  'note:has:',
  'note:empty',
  '7d',
)
export const linkTexts = fc.oneof(texts, fc.string({ unit: pieces, maxLength: 4 }))
export const linksOf = (names: readonly string[]) => fc.array(fc.tuple(fc.constantFrom(...names), linkTexts)).map(from)
