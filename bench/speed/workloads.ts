import {
  escapedQueries,
  flat,
  longQueries,
  mixedRecords,
  nth,
  plainRecords,
  shopQueries,
  shopRecords,
  shopToggles,
  times,
  toQuery,
  type Entry,
  type QueryRecord,
} from './inputs.ts'
import type { Library } from './libraries.ts'
import { measure, touch, type Task } from './measure.ts'

export interface Row {
  readonly work: string
  /** Nanoseconds per call, by library. */
  readonly times: Record<string, number>
}

export type Workloads = Record<string, (library: Library) => Task>

function parsing(queries: readonly string[]) {
  return (library: Library): Task =>
    (index) =>
      library.readAll(library.parse(nth(queries, index)))
}

/** Each call toggles the previous call's result, so no answer repeats the last one. */
function toggling(start: string, toggles: readonly Entry[]) {
  return (library: Library): Task => {
    let query = library.parse(start)
    let step = 0
    return () => {
      const [name, value] = nth(toggles, step++)
      query = library.toggle(query, name, value)
      return touch(library.print(query))
    }
  }
}

/** Each call toggles the query as it was parsed, as the links of a list of facets do. */
function branching(start: string, toggles: readonly Entry[]) {
  return (library: Library): Task => {
    const query = library.parse(start)
    return (index) => touch(library.print(library.toggle(query, ...nth(toggles, index))))
  }
}

/** Each call parses the query anew, so nothing is left from an earlier print. */
function rewriting(start: string, toggles: readonly Entry[]) {
  return (library: Library): Task =>
    (index) =>
      touch(library.print(library.toggle(library.parse(start), ...nth(toggles, index))))
}

function building(records: readonly QueryRecord[]) {
  return (library: Library): Task =>
    (index) =>
      touch(library.buildAndPrint(nth(records, index)))
}

export const SHORT: Workloads = {
  'parse 12 plain pairs': parsing(plainRecords.map(toQuery)),
  'parse 12 pairs, few escapes': parsing(shopQueries),
  'parse 12 pairs, many escapes': parsing(mixedRecords.map(toQuery)),
  'parse 8 pairs, non-ASCII': parsing(escapedQueries),
  'parse 12 pairs, one broken': parsing(shopQueries.map((query) => flat(`${query}%`))),
  'build 12 plain pairs': building(plainRecords),
  'build 12 pairs, few escapes': building(shopRecords),
  'build 12 pairs, many escapes': building(mixedRecords),
  'build 1,000 ids': building([{ id: times(1000, (index) => `${1000 + index}`) }]),
  'toggle 12 pairs, in a chain': toggling(nth(shopQueries, 0), shopToggles),
  'toggle 12 pairs, from the parsed': branching(nth(shopQueries, 0), shopToggles),
}

const shapes = Object.entries(longQueries)

export const LONG: Workloads = Object.fromEntries([
  ...shapes.map(([shape, { query, toggles }]) => [`${shape}, in a chain`, toggling(query, toggles)]),
  ...shapes.map(([shape, { query, toggles }]) => [`${shape}, from the parsed`, branching(query, toggles)]),
  ...shapes.map(([shape, { query, toggles }]) => [`${shape}, with parsing`, rewriting(query, toggles)]),
])

/** Throws unless the library does the same work as the platform: the same values read, the same pairs printed. */
function checkAgreement(name: string, library: Library): void {
  const pairsOf = (text: string): string => [...new URLSearchParams(text)].map(String).toSorted().join('&')
  for (const text of [nth(shopQueries, 0), nth(escapedQueries, 0), longQueries.escaped.query]) {
    const query = library.parse(text)
    const sum = [...new URLSearchParams(text).values()].reduce((total, value) => total + touch(value), 0)
    const toggled = library.print(library.toggle(query, 'brand', 'new'))
    if (library.readAll(query) !== sum || pairsOf(toggled) !== pairsOf(`${text}&brand=new`)) {
      throw new Error(`${name} disagrees with URLSearchParams on ${text.slice(0, 60)}`)
    }
  }
}

export function runWorkloads(workloads: Workloads, libraries: Record<string, Library>): Row[] {
  const entries = Object.entries(libraries)
  for (const [name, library] of entries) checkAgreement(name, library)
  return Object.entries(workloads).map(([work, taskFor]) => ({
    work,
    times: measure(Object.fromEntries(entries.map(([name, library]) => [name, taskFor(library)]))),
  }))
}
