import { append, dedupe, deleteAll, deleteOne, filter, merge, omit, parse, pick, rename } from '@querent/core'
import { set, setAll, sort, toggle, type Update } from '@querent/core'
import { defineSchema, indexedList, integer, list, record, text } from '@querent/core/schema'
import { AWKWARD_LINKS } from './awkward-links.ts'
import { heapUsed } from './heap.ts'
import { flat, times } from './speed/inputs.ts'
import { measure, touch } from './speed/measure.ts'
import { printTable, whole } from './table.ts'

const SIZES = [100, 1000, 10_000]

/** Prepares an input of `size` pairs or characters, and returns the work to do on it. */
type Work = (size: number) => () => unknown

const distinct = (size: number): string => times(size, (index) => `k${index}=${index}`).join('&')
const repeated = (size: number): string => times(size, (index) => `${index % 2 ? 't' : 'u'}=${index >> 2}`).join('&')

function given<Input>(prepare: (size: number) => Input, work: (input: Input) => unknown): Work {
  return (size) => {
    const input = prepare(size)
    return () => work(input)
  }
}

function updating(query: (size: number) => string, update: (size: number) => Update): Work {
  return given(
    (size) => [parse(query(size)), update(size)] as const,
    ([params, apply]) => apply(params),
  )
}

// Parsed each time, or the first print would leave the text cached for the rest.
function parseAndPrint(query: string): unknown {
  const params = parse(query)
  return touch(params.toString()) >= 0 && params
}

const distinctRecord = (size: number) => Object.fromEntries(times(size, (index) => [`k${index}`, `v${index}`]))
const everyOtherName = (size: number) => times(size / 2, (index) => `k${index * 2}`)
const schema = defineSchema({ t: list(integer()), u: list(text(), { separator: ',' }), q: text() })
const nested = defineSchema({ ids: indexedList(integer()), f: record(text(), { name: 'f.*' }) })

const WORK: Record<string, Work> = {
  'parse and print': given(distinct, parseAndPrint),
  append: updating(repeated, () => append('t', 'new')),
  set: updating(distinct, () => set('k50', 'new')),
  setAll: updating(repeated, (size) => setAll('t', times(size, String))),
  toggle: updating(repeated, () => toggle('t', 9)),
  deleteOne: updating(repeated, () => deleteOne('t', 9)),
  deleteAll: updating(repeated, () => deleteAll('t')),
  'merge of every name': updating(distinct, (size) => merge(distinctRecord(size))),
  'merge of every name, with making the update': given(
    (size) => [parse(distinct(size)), distinctRecord(size)] as const,
    ([params, init]) => params.pipe(merge(init)),
  ),
  'merge of new names': updating(repeated, (size) => merge(distinctRecord(size))),
  'merge of one long list': updating(repeated, (size) => merge({ t: times(size, String) })),
  'merge of one name': updating(distinct, () => merge({ k50: 'new' })),
  'pick of half the names': updating(distinct, (size) => pick(...everyOtherName(size))),
  'omit of half the names': updating(distinct, (size) => omit(...everyOtherName(size))),
  filter: updating(distinct, () => filter((value) => !value.endsWith('0'))),
  rename: updating(repeated, () => rename('t', 'v')),
  dedupe: updating(repeated, dedupe),
  sort: updating(distinct, sort),
  'schema set of a list': updating(repeated, (size) => schema.set({ t: times(size, Number) })),
  'schema toggle': updating(repeated, () => schema.toggle('t', 9)),
  'schema read': given(repeated, schema.read),
  'schema read, all invalid': given((size) => 't=x&'.repeat(size), schema.issues),
  'schema read, indexed items': given(
    (size) => times(size, (index) => `ids[${index}]=${index}`).join('&'),
    nested.read,
  ),
  'schema read, record keys': given((size) => times(size, (index) => `f.k${index}=${index}`).join('&'), nested.read),
  'an escape in every pair': given((size) => flat('a=%C3%A9&'.repeat(size)), parse),
  'a stray % in every pair': given((size) => flat('a=20%&'.repeat(size)), parse),
  'broken UTF-8 in every pair': given((size) => flat('a=%E9&'.repeat(size)), parse),
  'one huge value': given((size) => `q=${'a+%C3%A9'.repeat(size)}`, parseAndPrint),
}

/** Retained bytes per pair, of results for 100,000 pairs. */
function memory(run: () => unknown, size: number): number {
  const results = [times(100_000 / size, run)]
  const withResults = heapUsed()
  results.pop()
  return Math.max(0, withResults - heapUsed()) / 100_000
}

/** The sizes take turns and results are dropped, so that no cell pays for warming up or for another's garbage. */
function costs(work: Work, withMemory: boolean): string[] {
  const runs = SIZES.map((size) => [size, work(size)] as const)
  const nanoseconds = measure(Object.fromEntries(runs.map(([size, run]) => [size, () => (run() ? 1 : 0)])))
  const each = SIZES.map((size) => nanoseconds[size]! / size)
  const cells = runs.map(
    ([size, run], at) => `${whole(each[at]!)} ns${withMemory ? `, ${whole(memory(run, size))} B` : ''}`,
  )
  return [...cells, `${(each.at(-1)! / each[0]!).toFixed(2)}×`]
}

printTable(
  'Growth',
  ['Per pair or repeat', ...SIZES.map(whole), 'Time grows by'],
  [
    ...Object.entries(WORK).map(([name, work]) => [name, ...costs(work, true)]),
    ...AWKWARD_LINKS.map(([name, work]) => [name, ...costs(work, false)]),
  ],
)

const tooLong = 'a'.repeat(100_000_000)
const start = performance.now()
try {
  parse(tooLong)
} catch (error) {
  console.log(`\n${error} (after ${(performance.now() - start).toFixed(2)} ms)`)
}
