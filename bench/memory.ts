import { parse, toggle, type SearchParams } from '@querent/core'
import { longRecord, longToggles, nth, toQuery } from './speed/inputs.ts'
import { querent, urlSearchParams, type Library } from './speed/libraries.ts'
import { touch } from './speed/measure.ts'
import { heapUsed } from './heap.ts'
import { printTable, whole } from './table.ts'

const start = toQuery(longRecord)

/** The bytes that 1,000 versions keep alive, the first included. Each is one toggle from the last. */
function keptVersions(library: Library, printEach: boolean): number {
  const before = heapUsed()
  const versions = [library.parse(start)]
  while (versions.length < 1000) {
    const next = library.toggle(versions.at(-1), ...nth(longToggles, versions.length))
    if (printEach) touch(library.print(next))
    versions.push(next)
  }
  const bytes = heapUsed() - before
  // Used after the measurement, or the engine could collect them before it.
  return versions.length > 0 ? bytes : NaN
}

printTable(
  'Memory of 1,000 kept versions of 1,000 pairs',
  ['Kilobytes', 'Querent', 'URLSearchParams copies', 'Share'],
  [false, true].map((printEach) => {
    const [ours = NaN, theirs = NaN] = [querent, urlSearchParams].map((library) => keptVersions(library, printEach))
    const share = `${((100 * ours) / theirs).toFixed(1)}%`
    return [printEach ? 'each also printed' : 'toggled', whole(ours / 1000), whole(theirs / 1000), share]
  }),
)

/** Toggles, prints and reads `count` times, and returns the last version with a weak reference to each thousandth. */
function churn(count: number): { last: SearchParams; earlier: WeakRef<object>[] } {
  let last = parse(start)
  const earlier: WeakRef<object>[] = []
  for (let step = 0; step < count; step++) {
    if (step % 1000 === 0) earlier.push(new WeakRef(last))
    const [name, value] = nth(longToggles, step)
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
