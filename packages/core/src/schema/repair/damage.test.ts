import { isDeepStrictEqual } from 'node:util'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { empty, format, parse } from '../../params/index.ts'
import { boolean, conditions, convert, custom, date, defineSchema, indexedList, instant, integer } from '../index.ts'
import { json, list, localDate, localDateTime, nullable, number, oneOf, range, record, repair } from '../index.ts'
import { sorting, text, tuple, union } from '../index.ts'
import { days, instants, numbers, rangesOf, words } from '../testing/arbitraries.ts'

const whole = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.nat(20))
const decimal = fc.oneof(
  whole,
  numbers,
  whole.map((cents) => cents / 100),
)
const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 })
const grades = ['A+', 'A', 'New York', '50%']
const member = fc.constantFrom('color', 'size', 'x1')
const sorts = fc.uniqueArray(
  fc.record({ by: fc.constantFrom('price', 'name'), direction: fc.constantFrom('asc', 'desc') }),
  { selector: ({ by }) => by },
)

/** Fields that refuse some text, with their values. */
const STRICT = {
  page: [integer({ aliases: ['p'] }), whole],
  zoom: [number(), decimal],
  inStock: [boolean(), fc.boolean()],
  grade: [oneOf(grades), fc.constantFrom(...grades)],
  day: [nullable(date({ default: '2026-01-01' })), fc.option(days)],
  picked: [localDate(), fc.integer({ min: 1, max: 28 }).map((day) => new Date(2026, 1, day))],
  wall: [localDateTime(), days.map((day) => `${day}T10:30`)],
  at: [instant(), instants],
  id: [list(integer()), some(whole)],
  once: [list(integer(), { unique: true, name: 'once[]' }), some(whole)],
  weight: [list(number()), some(decimal)],
  csv: [list(number(), { separator: ',' }), some(decimal)],
  spans: [list(range(number())), some(rangesOf(decimal))],
  rows: [indexedList(integer()), some(whole)],
  price: [range(number()), rangesOf(decimal)],
  size: [range(integer(), { names: ['size[min]', 'size[max]'] }), rangesOf(whole)],
  sort: [sorting(['price', 'name']), sorts],
  by: [sorting(['price', 'name'], { directions: ['*,asc', '*,desc'], separator: null }), sorts],
  column: [sorting(['price', 'name'], { names: ['column', 'order'] }), sorts.map((all) => all.slice(0, 1))],
  facets: [record(list(integer()), { name: 'f[*]' }), fc.dictionary(member, some(whole))],
  view: [json(z.object({ label: z.string() })), fc.record({ label: fc.constantFrom('a b', 'a+b', '1%20', 'a?b=c') })],
  tint: [custom({ parse: (hex) => /^#[\da-f]{3}$/.exec(hex)?.[0], print: String }), fc.constant('#f80')],
  filter: [
    conditions({ total: { gt: number() }, note: { empty: null } }),
    some(
      fc.oneof(
        decimal.map((value) => ({ by: 'total', op: 'gt', value })),
        fc.constant({ by: 'note', op: 'empty', value: null }),
      ),
    ),
  ],
  period: [union([oneOf(['7d']), range(date())]), fc.oneof(fc.constant('7d'), rangesOf(days))],
  which: [union([oneOf(['all']), list(integer())]), fc.oneof(fc.constant('all'), some(whole))],
  map: [tuple([number(), number(), integer()]), fc.tuple(decimal, decimal, whole)],
  keys: [
    convert(list(integer()), { to: (ids) => ids.map(String), from: (keys) => keys.map(Number) }),
    some(whole.map(String)),
  ],
}

/** Any text is a valid value of these, so only damage to their names can be seen. */
const FREE = {
  q: [text(), words],
  brand: [list(text()), some(words)],
  notes: [record(text(), { name: 'note.*' }), fc.dictionary(member, words)],
}

const CASES = { ...STRICT, ...FREE }
const schema = defineSchema(Object.fromEntries(Object.entries(CASES).map(([key, [field]]) => [key, field])))

/** What the schema writes for a few of these fields, as its pairs' texts. */
function writtenLinks(cases): fc.Arbitrary<string[]> {
  return fc
    .shuffledSubarray(Object.keys(cases), { minLength: 1, maxLength: 3 })
    .chain((keys) => fc.tuple(fc.record(Object.fromEntries(keys.map((key) => [key, cases[key][1]]))), fc.boolean()))
    .map(([patch, readable]) => format(empty.pipe(schema.set(patch)), { readable: readable && ',:[]' }))
    .filter(Boolean)
    .map((link) => link.split('&'))
}

/** `hits` picks pairs by their index, for damage that need not be to all of them. */
type Damage = (pairs: string[], hits: (index: number) => boolean) => string

const toNames =
  (change: (name: string) => string): Damage =>
  (pairs, hits) =>
    pairs.map((pair, at) => (hits(at) ? pair.replace(/^[^=]*/, change) : pair)).join('&')

const TO_NAMES: Record<string, Damage> = {
  'ampersands escaped for HTML': (pairs) => pairs.join('&amp;'),
  'ampersands escaped twice': (pairs) => pairs.join('&amp;amp;'),
  'a second question mark': (pairs) => `??${pairs.join('&')}`,
  'spaces around names': toNames((name) => `%20${name}`),
  // The capitals of a record's own key are its meaning.
  'other capitals': toNames((name) => name.replace(/^[a-z]+/i, (start) => start.toUpperCase())),
  'brackets too many': toNames((name) => (/^\w+$/.test(name) ? `${name}[]` : name)),
  'names escaped twice': toNames(encodeURIComponent),
  'an address with no slash': (pairs) => `shop?${pairs.join('&')}`,
  'a query escaped as a whole': (pairs) => encodeURIComponent(pairs.join('&')),
}

const TO_VALUES: Record<string, Damage> = {
  'a second query, appended': (pairs) => `${pairs.join('&')}?utm_source=mail&utm_medium=x`,
  ...Object.fromEntries(
    ['.', ',', ').', '>', '**', '!”'].map((end) => [`a sentence's ${end}`, (pairs) => pairs.join('&') + end]),
  ),
  'values escaped twice': (pairs) => pairs.map((pair) => pair.replace(/(?<==).*/, encodeURIComponent)).join('&'),
  'pluses left unescaped': (pairs) => pairs.join('&').replace(/(?<=grade=A)%2B/, '+'),
  'commas, where a name is repeated': (pairs) =>
    pairs.reduce((link, pair, at) => {
      const [name] = pair.split('=')
      return pairs[at - 1]!.startsWith(`${name}=`) ? `${link},${pair.slice(name!.length + 1)}` : `${link}&${pair}`
    }),
}

function outcomeOf(pairs: string[], damaged: string): 'the original' | 'an issue' | 'something else' {
  const [original, mended] = [schema.read(pairs.join('&')), parse(damaged).pipe(repair(schema))]
  const state = schema.read(mended)
  const changed = schema['~keys'].filter((key) => !isDeepStrictEqual(state[key], original[key]))
  if (changed.length === 0) return 'the original'
  return changed.every((key) => schema.issues(mended).some((issue) => issue.key === key))
    ? 'an issue'
    : 'something else'
}

const hitters = fc.func(fc.boolean())

describe('after repair, a written link', () => {
  it('is the same object, if it was not damaged', async () => {
    await fc.assert(
      fc.property(writtenLinks(CASES), (pairs) => {
        const params = parse(pairs.join('&'))
        expect(params.pipe(repair(schema))).toBe(params)
      }),
    )
  })

  it.each(Object.entries(TO_NAMES))('with %s reads as the original', async (_, damage) => {
    await fc.assert(
      fc.property(writtenLinks(CASES), hitters, (pairs, hits) => {
        const damaged = damage(pairs, hits)
        expect([damaged, outcomeOf(pairs, damaged)]).toEqual([damaged, 'the original'])
      }),
    )
  })

  it.each(Object.entries(TO_VALUES))('with %s reads as the original or has an issue', async (_, damage) => {
    const outcomes = []
    await fc.assert(
      fc.property(writtenLinks(STRICT), fc.constantFrom(...Object.values(TO_NAMES)), hitters, (pairs, more, hits) => {
        const damaged = damage(pairs, hits)
        for (const link of [damaged, more(damaged.split('&'), hits)]) {
          outcomes.push(outcomeOf(pairs, link))
          expect([link, outcomes.at(-1)]).not.toContain('something else')
        }
      }),
    )
    // A repair that did nothing would leave issues, and so pass.
    expect(outcomes.filter((outcome) => outcome === 'the original').length).toBeGreaterThan(0.9 * outcomes.length)
  })
})
