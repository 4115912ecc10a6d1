import { dedupe, from, merge, parse, setAll } from '@querent/core'
import { defineSchema, integer, list, text } from '@querent/core/schema'
import { heapUsed } from './heap.ts'
import { median, touch } from './speed/measure.ts'
import { printTable, whole } from './table.ts'

const SIZES = [10, 1000, 10_000, 100_000]

/** Prepares an input of `size` pairs or characters, and returns the work to do on it. */
type Work = (size: number) => () => unknown

const times = <T>(size: number, make: (index: number) => T): T[] =>
  Array.from({ length: size }, (_, index) => make(index))
const distinct = (size: number): string => times(size, (index) => `k${index}=${index}`).join('&')
const repeated = (size: number): string => times(size, (index) => `${index % 2 ? 't' : 'u'}=${index >> 2}`).join('&')

function given<Input>(prepare: (size: number) => Input, work: (input: Input) => unknown): Work {
  return (size) => {
    const input = prepare(size)
    return () => work(input)
  }
}

// Parsed each time, or the first print would leave the text cached for the rest.
function parseAndPrint(query: string): unknown {
  const params = parse(query)
  return touch(params.toString()) >= 0 && params
}

const record = (size: number) => Object.fromEntries(times(size, (index) => [`k${index}`, `v${index}`]))
const schema = defineSchema({ t: list(integer()), u: list(text(), { separator: ',' }), q: text() })

const WORK: Record<string, Work> = {
  parse: given(distinct, parse),
  'parse and print': given(distinct, parseAndPrint),
  from: given(record, from),
  setAll: given(
    (size) => [parse(repeated(size)), setAll('t', times(size, String))] as const,
    ([params, update]) => update(params),
  ),
  merge: given(
    (size) => [parse(distinct(size)), record(size)] as const,
    ([params, init]) => params.pipe(merge(init)),
  ),
  dedupe: given((size) => parse(repeated(size)), dedupe()),
  'schema read': given(repeated, schema.read),
  'schema read, all invalid': given((size) => 't=x&'.repeat(size), schema.issues),
  'all `&`': given((size) => '&'.repeat(size), parseAndPrint),
  'all `%`': given((size) => '%'.repeat(size), parseAndPrint),
  'broken UTF-8 in every pair': given((size) => 'a=%E9&'.repeat(size), parseAndPrint),
  'no `=`': given((size) => 'flag&'.repeat(size), parseAndPrint),
  'one huge value': given((size) => `q=${'a+%C3%A9'.repeat(size)}`, parseAndPrint),
}

/** Nanoseconds and retained bytes per pair. Every size handles 100,000 pairs in a round. */
function cost(work: Work, size: number): string {
  const run = work(size)
  const round = (): unknown[] => times(100_000 / size, run)
  const samples = times(5, () => {
    const start = performance.now()
    round()
    return (performance.now() - start) * 10
  })
  const results = [round()]
  const withResults = heapUsed()
  results.pop()
  return `${whole(median(samples))} ns, ${whole(Math.max(0, withResults - heapUsed()) / 100_000)} B`
}

printTable(
  'Growth',
  ['Per pair or repeat', ...SIZES.map(whole)],
  Object.entries(WORK).map(([name, work]) => [name, ...SIZES.map((size) => cost(work, size))]),
)

const tooLong = 'a'.repeat(100_000_000)
const start = performance.now()
try {
  parse(tooLong)
} catch (error) {
  console.log(`\n${error} (after ${(performance.now() - start).toFixed(2)} ms)`)
}
