import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  boolean,
  date,
  indexedList,
  instant,
  integer,
  json,
  list,
  localDateTime,
  nullable,
  number,
  oneOf,
  range,
  record,
  sorting,
  text,
  type Field,
} from './index.ts'
import { readX, writeX } from './testing/one-field.ts'

type Row = readonly [label: string, field: Field<unknown>, query: string, value: unknown]

const commas = { separator: ',' }
const columns = sorting(['price', 'rating', 'last, first'])
const asc = (by: string) => ({ by, direction: 'asc' })
const desc = (by: string) => ({ by, direction: 'desc' })
const dashed = { separator: '-' }
const ends = range(number(), { names: ['min', 'max'] })
const dotted = sorting(['name', 'price'], { directions: ['*.asc', '*.desc'] })
const repeated = sorting(['name', 'price'], { directions: ['*,asc', '*,desc'], separator: null })
const ordered = sorting(['name', 'price'], { names: ['sort', 'order'], default: [{ by: 'price', direction: 'asc' }] })
const digits = boolean({ texts: ['1', '0'], blank: null })
const last = { repeated: 'last' } as const
const morning = new Date('2026-02-28T09:30:00Z')

// These are people's bookmarks. Add rows freely; changing or removing one breaks links that exist.
const written: readonly Row[] = [
  ['text', text(), 'x=+007+a%2Bb', ' 007 a+b'],
  ['text', text(), 'x=', ''],
  ['text with a default', text({ default: 'all' }), 'x=', ''],
  ['integer', integer(), 'x=-12', -12],
  ['integer', integer(), 'x=9007199254740991', Number.MAX_SAFE_INTEGER],
  ['number', number(), 'x=-0.5', -0.5],
  ['number', number(), 'x=1e21', 1e21],
  ['number', number(), 'x=1e-7', 1e-7],
  ['boolean', boolean(), 'x=true', true],
  ['boolean', boolean(), 'x=false', false],
  ['oneOf', oneOf(['m', 'M']), 'x=M', 'M'],
  ['oneOf', oneOf(['m', 'M']), 'x=m', 'm'],
  ['oneOf', oneOf([0, 20]), 'x=0', 0],
  ['oneOf', oneOf(['', 'red'], { default: 'red' }), 'x=', ''],
  ['date', date(), 'x=2024-02-29', '2024-02-29'],
  ['date', date(), 'x=0002-01-01', '0002-01-01'],
  ['instant', instant(), 'x=2026-02-28T09:30:00.000Z', morning],
  ['instant', instant(), 'x=%2B012026-01-01T00:00:00.000Z', new Date('+012026-01-01T00:00:00Z')],
  ['instant', instant(), 'x=-000001-01-01T00:00:00.000Z', new Date('-000001-01-01T00:00:00Z')],
  ['list', list(text()), 'x=a,b&x=c&x=c', ['a,b', 'c', 'c']],
  ['list with a default', list(text(), { default: ['open'] }), 'x=', []],
  ['comma list', list(integer(), commas), 'x=1,-2', [1, -2]],
  ['comma list', list(text(), commas), 'x=a%252Cb,c,d%25252Ce', ['a,b', 'c', 'd%2Ce']],
  ['comma list with a default', list(text(), { ...commas, default: ['open'] }), 'x=', []],
  ['dash list', list(integer(), { separator: '-' }), 'x=1-%252D2', [1, -2]],
  ['list with a tab separator', list(text(), { separator: '\t' }), 'x=a%2509%09b', ['a\t', 'b']],
  ['list with a wide separator', list(text(), { separator: '、' }), 'x=%25E3%2580%2581%E3%80%81b', ['、', 'b']],
  ['list with a long separator', list(text(), { separator: '::' }), 'x=a%253A::b', ['a:', 'b']],
  ['list with a digit separator', list(text(), { separator: '2' }), 'x=1%7Es2%7Et', ['12', '~']],
  ['list of lists', list(list(integer(), commas)), 'x=1,2&x=3', [[1, 2], [3]]],
  [
    'list of ranges',
    list(range(integer()), commas),
    'x=1..2,5..',
    [
      { min: 1, max: 2 },
      { min: 5, max: null },
    ],
  ],
  ['range', range(number()), 'x=-1.5..-0.5', { min: -1.5, max: -0.5 }],
  ['range', range(number()), 'x=50..', { min: 50, max: null }],
  ['range', range(number()), 'x=..0', { min: null, max: 0 }],
  ['range', range(number()), 'x=..', { min: null, max: null }],
  ['range', range(number()), 'x=50..1', { min: 50, max: 1 }],
  ['range of dates', range(date()), 'x=2026-01-01..2026-02-28', { min: '2026-01-01', max: '2026-02-28' }],
  ['range of text', range(text()), 'x=v1.2%252E..a%252E.b%25', { min: 'v1.2.', max: 'a..b%' }],
  ['sorting', columns, 'x=-price,rating', [desc('price'), asc('rating')]],
  ['sorting', columns, 'x=-last%252C+first', [desc('last, first')]],
  ['json', json(z.object({ a: z.array(z.number()) })), 'x=%7B%22a%22:%5B1,2%5D%7D', { a: [1, 2] }],
  ['comma list', list(text(), commas), 'x=100%25+cotton,%252525', ['100% cotton', '%25']],
  ['range of text', range(text()), 'x=5%25..%25252E', { min: '5%', max: '%2E' }],
  ['dash range', range(number(), dashed), 'x=10-50', { min: 10, max: 50 }],
  ['dash range', range(number(), dashed), 'x=10-', { min: 10, max: null }],
  ['dash range', range(number(), dashed), 'x=-50', { min: null, max: 50 }],
  ['dash range', range(number(), dashed), 'x=-5--1', { min: -5, max: -1 }],
  ['dash range', range(number(), dashed), 'x=-5-', { min: -5, max: null }],
  ['dash range', range(number(), dashed), 'x=--5', { min: null, max: -5 }],
  ['dash range', range(number(), dashed), 'x=-', { min: null, max: null }],
  ['dash range of dates', range(date(), dashed), 'x=2026-01-01-2026-02-28', { min: '2026-01-01', max: '2026-02-28' }],
  ['dash range of text', range(text(), dashed), 'x=a%252Db-c', { min: 'a-b', max: 'c' }],
  ['range with names', ends, 'min=10&max=50', { min: 10, max: 50 }],
  ['range with names', ends, 'max=50', { min: null, max: 50 }],
  ['range with names', ends, 'min=', { min: null, max: null }],
  ['sorting with directions', dotted, 'x=name.desc,price.asc', [desc('name'), asc('price')]],
  ['sorting with no separator', repeated, 'x=name,desc&x=price,asc', [desc('name'), asc('price')]],
  ['sorting with names', ordered, 'sort=name&order=desc', [desc('name')]],
  ['sorting with names', ordered, 'sort=name&order=asc', [asc('name')]],
  ['sorting with names', ordered, 'sort=', []],
  [
    'sorting with its own orders',
    sorting(['a'], { names: ['s', 'o'], directions: ['1', '-1'] }),
    's=a&o=-1',
    [desc('a')],
  ],
  ['indexedList', indexedList(integer()), 'x%5B0%5D=1&x%5B1%5D=2', [1, 2]],
  ['indexedList with a default', indexedList(integer(), { default: [1] }), 'x=', []],
  ['record', record(text(), { name: 'f.*' }), 'f.color=red&f.size=42', { color: 'red', size: '42' }],
  ['record', record(text(), { name: 'filter[*]' }), 'filter%5Bcolor%5D=red', { color: 'red' }],
  ['record of lists', record(list(text()), { name: 'f.*' }), 'f.a=1&f.a=2', { a: ['1', '2'] }],
  ['record with a default', record(text(), { name: 'f.*', default: { a: 'b' } }), 'f.=', {}],
  ['instant in seconds', instant({ unit: 's' }), 'x=1767225600', new Date('2026-01-01T00:00Z')],
  ['instant in milliseconds', instant({ unit: 'ms' }), 'x=-1', new Date(-1)],
  ['localDateTime', localDateTime(), 'x=2026-03-01T10:00', '2026-03-01T10:00'],
  ['localDateTime', localDateTime(), 'x=2026-03-29T02:30:00', '2026-03-29T02:30:00'],
  ['localDateTime', localDateTime(), 'x=0001-01-01T23:59:59.5', '0001-01-01T23:59:59.5'],
  ['boolean with texts', digits, 'x=1', true],
  ['boolean with texts', digits, 'x=0', false],
  ['number with decimals', number({ decimals: 4 }), 'x=51.5', 51.5],
  ['nullable', nullable(date({ default: '2026-01-01' })), 'x=', null],
  ['nullable', nullable(range(integer(), { names: ['a', 'b'], default: { min: 1, max: 2 } })), 'a=&b=', null],
]

const typed: readonly Row[] = [
  ['text', text(), 'x=a&x=b', 'a'],
  ['text', text({ default: 'all' }), 'x', ''],
  ['integer', integer(), 'x=%2012%09', 12],
  ['integer', integer(), 'x=%C2%A012', 12],
  ['integer', integer(), 'x=%2B007', 7],
  ['integer', integer(), 'x=-0', 0],
  ['integer', integer(), 'x=1&x=banana', 1],
  ['integer', integer({ default: 1 }), 'x=', 1],
  ['integer', integer({ min: 1, max: 1 }), 'x=1', 1],
  ['number', number(), 'x=.5', 0.5],
  ['number', number(), 'x=5.', 5],
  ['number', number(), 'x=1E+3', 1000],
  ['number', number(), 'x=+', null],
  ...['x', 'x=', 'x=+', 'x=1', 'x=YES', 'x=on', 'x=+True+'].map((query): Row => ['boolean', boolean(), query, true]),
  ...['x=0', 'x=No', 'x=OFF', 'x=False+'].map((query): Row => ['boolean', boolean(), query, false]),
  ['oneOf', oneOf(['grid', 'Été']), 'x=+GRID', 'grid'],
  ['oneOf', oneOf(['grid', 'Été']), 'x=été', 'Été'],
  ['oneOf', oneOf(['m', 'M']), 'x=M+', 'M'],
  ['oneOf', oneOf(['grid']), 'x=', null],
  ['date', date(), 'x=+2026-02-28+', '2026-02-28'],
  ['date', date(), 'x=', null],
  ...[
    '2026-02-28T11:30:00+02:00',
    '2026-02-28T11:30%2B0200',
    '2026-02-28T04:30-05',
    '2026-02-28 15:00 05:30',
    '2026-02-28t09:30z',
    '2026-02-28T09:30:00,000999Z',
    '+002026-02-28T09:30Z',
  ].map((spelling): Row => ['instant', instant(), `x=${spelling}`, morning]),
  ['instant', instant(), 'x=2026-02-28T09:30:00.5Z', new Date(+morning + 500)],
  ['list', list(text()), 'x=&x=a&x=+', ['a']],
  ['list of lists', list(list(text(), commas)), 'x=,&x=a,', [['a']]],
  ['list', list(boolean()), 'x=&x=no', [false]],
  ['comma list', list(integer(), commas), 'x=1,+2,,3,&x=4', [1, 2, 3, 4]],
  ['comma list', list(text(), commas), 'x=100%,a%2520b', ['100%', 'a%20b']],
  ['range', range(number()), 'x=+1+..+2+', { min: 1, max: 2 }],
  ['range', range(number()), 'x=.5..+', { min: 0.5, max: null }],
  ['range', range(number()), 'x=', null],
  ['range of text', range(text()), 'x=v1.2%252E..a%252E.b%2525', { min: 'v1.2.', max: 'a..b%' }],
  ['sorting', columns, 'x=+RATING,+-Price,', [asc('rating'), desc('price')]],
  ['sorting', columns, 'x=%2Brating&x=-price', [asc('rating'), desc('price')]],
  ['json', json(z.number()), 'x=+1+', 1],
  ['json', json(z.number()), 'x=', null],
  ['json', json(z.number()), 'x=-0', 0],
  ['integer', integer({ default: 1 }), 'x=&x=2', 2],
  ['integer', integer({ repeated: 'last' }), 'x=banana&x=2&x=', 2],
  ['text', text(), 'x=&x=a', ''],
  ['boolean', boolean({ repeated: 'last' }), 'x=0&x=1', true],
  ['boolean', boolean({ blank: false }), 'x=', false],
  ['boolean with texts', digits, 'x=', null],
  ['boolean with texts', digits, 'x=&x=yes', true],
  ['boolean with texts', boolean({ texts: ['Y', 'N'] }), 'x=n', false],
  ['number with decimals', number({ decimals: 4 }), 'x=51.5073509', 51.5074],
  ['instant in seconds', instant({ unit: 's' }), 'x=', null],
  ['comma list', list(text(), commas), 'x=100%2525+cotton', ['100% cotton']],
  ['range', range(number()), 'x=50', { min: 50, max: null }],
  ['range', range(integer()), 'x=50.', { min: 50, max: null }],
  ['dash range', range(number(), dashed), 'x=50', { min: 50, max: null }],
  ['dash range', range(number(), dashed), 'x=10+-+50', { min: 10, max: 50 }],
  ['range with names', ends, 'min=&max=50', { min: null, max: 50 }],
  ['range with names', ends, 'min=&max=', null],
  ['range with names', range(number(), { names: ['a', 'b'], repeated: 'last' }), 'a=1&a=2', { min: 2, max: null }],
  ['sorting with directions', dotted, 'x=price,+NAME.DESC', [asc('price'), desc('name')]],
  ['sorting with names', ordered, 'sort=name', [asc('name')]],
  ['sorting with names', ordered, 'order=DESC&sort=Name', [desc('name')]],
  ['sorting with names', ordered, 'sort=&order=asc', []],
  ['indexedList', indexedList(integer()), 'x[10]=3&x[2]=2&x[1]=&x[0]=1', [1, 2, 3]],
  ['indexedList', indexedList(integer()), 'x[]=2&x=3&x[4294967295]=1&x[a]=4', [1, 2, 3]],
  ['record', record(integer(), { name: 'f.*' }), 'f.a=&f.b=1&f.b=2&f=3', { b: 1 }],
  ['nullable', nullable(boolean({ default: true })), 'x', null],
  ['instant', instant(), 'x=2026-02-28 09:30:00 UTC', morning],
  ['instant', instant(), 'x=2026-02-28+10:30:00+%2B0100', morning],
  ['instant', instant(), 'x=2026-02-28 10:30:00 +0100', morning],
  ['instant', instant(), 'x=2026-02-28 04:30:00 -05:00', morning],
  ['localDateTime', localDateTime(), 'x=+2026-03-01+10:00+', '2026-03-01T10:00'],
  ['localDateTime', localDateTime(), 'x=2026-03-01t10:00', '2026-03-01T10:00'],
  ['text that trims', text({ trim: true }), 'x=+a++b%C2%A0', 'a  b'],
  ['text that trims', text({ trim: true, default: 'all' }), 'x=+', ''],
  ['list of text that trims', list(text({ trim: true }), commas), 'x=a, b, ', ['a', 'b']],
  ['list that takes the last', list(integer(), { ...commas, ...last }), 'x=1,z&x=3,4', [3, 4]],
  ['list that takes the last', list(integer(), { ...commas, ...last, default: [9] }), 'x=1,2&x=', []],
  ['sorting that takes the last', sorting(['a', 'b'], last), 'x=a&x=-b,a', [desc('b'), asc('a')]],
  ['sorting that takes the last', sorting(['a', 'b'], { ...last, separator: null }), 'x=a&x=-b', [desc('b')]],
  [
    'sorting that takes the last',
    sorting(['a', 'b'], { ...last, names: ['s', 'o'] }),
    's=a&o=asc&s=b&o=desc',
    [desc('b')],
  ],
]

const refused: readonly (readonly [field: Field<unknown>, expected: string, texts: readonly string[]])[] = [
  [integer(), 'an integer', ['12abc', '1.5', '1.0', '1e3', '0x10', '1,000', '1 000', '9007199254740992', '--1']],
  [integer({ min: 1 }), 'an integer of at least 1', ['0']],
  [integer({ max: 9 }), 'an integer of at most 9', ['10']],
  [number({ min: 0, max: 1 }), 'a number of at least 0 and at most 1', ['-0.1', '1.1']],
  [number(), 'a number', ['1,5', 'NaN', 'Infinity', '1e999', '0x10', '.', '1 5', '$5', '1_000']],
  [boolean(), 'true or false', ['banana', '2', 'null', '10', 'none']],
  [oneOf(['ab', 'AB', 7]), 'one of "ab", "AB", 7', ['Ab', 'a', '07', 'constructor']],
  [date(), 'a calendar day as YYYY-MM-DD', ['2021-02-29', '1900-02-29', '2026-04-31', '2026-13-01', '2026-01-00']],
  [
    date(),
    'a calendar day as YYYY-MM-DD',
    ['03/04/2026', '26-01-01', '12026-01-01', '2026-02-28T00:00Z', '+002026-02-28'],
  ],
  [
    instant(),
    'a date and time with a zone, such as 2026-02-28T09:30:00Z',
    [
      '2026-02-28',
      '2026-02-28T09:30',
      '2026-02-30T09:30Z',
      '2026-02-28T25:00Z',
      '2026-02-28T09:30+25:00',
      '1772271000',
    ],
  ],
  [
    range(number()),
    'a range min..max in which each end is a number',
    ['.', '.50', '50-120', '1...5', '1..2..3', '1..x'],
  ],
  [range(number({ max: 9 }), dashed), 'a range min-max in which each end is a number of at most 9', ['-50', '1-2-3']],
  [instant({ unit: 's' }), 'a time in whole seconds since 1970', ['1.5', '1e3', '9000000000000', '2026-02-28T09:30Z']],
  [instant(), 'a date and time with a zone, such as 2026-02-28T09:30:00Z', ['2026-02-28 09:30:00 CET']],
  [
    localDateTime(),
    'a date and time with no zone, such as 2026-03-01T10:00',
    [
      '2026-03-01',
      '2026-03-01T10:00Z',
      '2026-03-01T10:00+01:00',
      '2026-02-30T10:00',
      '2026-03-01T24:00',
      '2026-03-01T10:00:60',
    ],
  ],
  [digits, '1 or 0', ['2']],
  [json(z.unknown()), 'JSON', ['{a:1}', 'undefined']],
  [json(z.unknown()), 'JSON of finite numbers and at most 64 levels', ['[1e999]']],
]

describe('the spellings that are written', () => {
  it.each(written)('%s writes and reads $2', (_, field, query, value) => {
    expect(writeX(field, value)).toBe(query)
    expect(readX(field, query)).toEqual({ value, issues: [] })
  })
})

describe('the spellings that people type and forms submit', () => {
  it.each(typed)('%s reads $2', (_, field, query, value) => {
    expect(readX(field, query)).toEqual({ value, issues: [] })
  })
})

describe('text whose meaning would be a guess', () => {
  const rows = refused.flatMap(([field, expected, texts]) => texts.map((text) => [text, expected, field] as const))

  it.each(rows)('%s is not %s', (text, expected, field) => {
    expect(readX(field, `x=${encodeURIComponent(text)}`)).toEqual({
      value: null,
      issues: [{ key: 'x', name: 'x', text, message: `x: expected ${expected}, got "${text}"` }],
    })
  })
})
