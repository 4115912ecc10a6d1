import { parse, set, toggle, type SearchParams, type Update } from '@querent/core'
import { defineSchema, integer, list, record, text } from '@querent/core/schema'
import { longQueries, nth, type LongQuery } from './speed/inputs.ts'
import { querent, urlSearchParams, type Library } from './speed/libraries.ts'
import { touch } from './speed/measure.ts'
import { heapUsed } from './heap.ts'
import { printTable, whole } from './table.ts'

const facets = longQueries['50 names in runs']

/** The kilobytes that 1,000 versions keep alive, the first included. */
function keptVersions<Query>(first: () => Query, next: (last: Query, step: number) => Query): number {
  const versions = [first()]
  while (versions.length < 1000) versions.push(next(versions.at(-1)!, versions.length))
  // Measured by what dropping them frees, which leaves out the code that was compiled meanwhile.
  const withVersions = heapUsed()
  versions.length = 0
  return (withVersions - heapUsed()) / 1000
}

function toggled(library: Library, printEach: boolean): number {
  return keptVersions(
    () => library.parse(facets.query),
    (last, step) => {
      const next = library.toggle(last, ...nth(facets.toggles, step))
      if (printEach) touch(library.print(next))
      return next
    },
  )
}

printTable(
  'Memory of 1,000 kept versions of 1,000 pairs',
  ['Kilobytes', 'Querent', 'URLSearchParams copies', 'Share'],
  [false, true].map((printEach) => {
    const [ours = NaN, theirs = NaN] = [querent, urlSearchParams].map((library) => toggled(library, printEach))
    const share = `${((100 * ours) / theirs).toFixed(1)}%`
    return [printEach ? 'each also printed' : 'toggled', whole(ours), whole(theirs), share]
  }),
)

type UpdateAt = (step: number) => Update
type Comparison = readonly [query: string, untyped: UpdateAt, typed: UpdateAt]

function toggles({ query, toggles }: LongQuery, typed: (name: string, value: string) => Update): Comparison {
  return [query, (step) => toggle(...nth(toggles, step)), (step) => typed(...nth(toggles, step))]
}

const pages = defineSchema({ page: integer() })
const listNames = ['id', ...facets.toggles.map(([name]) => name)]
const lists = defineSchema(Object.fromEntries(listNames.map((name) => [name, list(text())] as const)))
const members = defineSchema({ facets: record(list(text()), { name: '*' }) })

const COMPARISONS: Record<string, Comparison> = {
  '`set` of one key': [facets.query, (page) => set('page', page), (page) => pages.set({ page })],
  '`toggle` in one of 50 lists': toggles(facets, lists.toggle),
  '`toggle` in one list of 1,000': toggles(longQueries['one name'], lists.toggle),
  '`toggle` in a record of 50 lists': toggles(facets, (name, value) => members.toggle(['facets', name], value)),
}

printTable(
  'The same, written through a schema',
  ['Kilobytes', 'Untyped', 'Typed', 'Ratio'],
  Object.entries(COMPARISONS).map(([work, [query, ...updates]]) => {
    const [untyped = NaN, typed = NaN] = updates.map((updateAt) =>
      keptVersions(
        () => parse(query),
        (last, step) => last.pipe(updateAt(step)),
      ),
    )
    return [work, whole(untyped), whole(typed), `${(typed / untyped).toFixed(2)}×`]
  }),
)

/** Toggles, prints and reads `count` times, and returns the last version with a weak reference to each thousandth. */
function churn(count: number): { last: SearchParams; earlier: WeakRef<object>[] } {
  let last = parse(facets.query)
  const earlier: WeakRef<object>[] = []
  for (let step = 0; step < count; step++) {
    if (step % 1000 === 0) earlier.push(new WeakRef(last))
    const [name, value] = nth(facets.toggles, step)
    last = last.pipe(toggle(name, value))
    touch(last.toString() + last.getAll(name).length)
  }
  return { last, earlier }
}

const rows: string[][] = []
for (const count of [1000, 100_000]) {
  const held = [churn(count)]
  // A WeakRef holds its target until the task that made it ends.
  await new Promise(setImmediate)
  const withValue = heapUsed()
  const alive = held[0]?.earlier.filter((version) => version.deref()).length
  held.pop()
  rows.push([whole(count), whole((withValue - heapUsed()) / 1000), `${alive}`])
}
printTable('One value after successive toggles', ['Toggles', 'Kilobytes', 'Sampled old versions alive'], rows)
