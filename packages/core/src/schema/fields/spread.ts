import { filter, merge, type SearchParams } from '../../params/index.ts'
import type { Definition, Report } from '../field.ts'
import { mismatch } from '../messages.ts'
import type { Neighbour, Place } from '../place.ts'
import { overlap, type Pattern } from './pattern.ts'

export type Entry = readonly [name: string, text: string]

/** A set of names, and how to read them as one value. */
export interface Layout<T> {
  readonly names: readonly string[]
  readonly pattern?: Pattern
  read(entries: readonly Entry[], report: Report): T | undefined
}

/** The spelling of a value that takes several names. */
export interface Spread<T> {
  /** The one that is written, then those of the aliases. The first that a query uses is read. */
  readonly layouts: readonly [Layout<T>, ...Layout<T>[]]
  /** What a form submits when it is empty. */
  readonly blank: readonly Entry[]
  write(value: T, sorted?: boolean): readonly Entry[]
}

/** The place of a field with several names or a pattern of them. `neighbours` is complete once the schema is. */
export function spread<T>(
  key: string,
  neighbours: readonly Neighbour[],
  { layouts, blank, write }: Spread<T>,
): Place<T, Entry> {
  const [current] = layouts
  const patterns = layouts.flatMap(({ pattern }) => pattern ?? [])
  const found = new WeakMap<SearchParams, readonly Entry[]>()
  assertDistinct(key, patterns, neighbours)

  function layoutOf(name: string): Layout<T> | undefined {
    const spelled = layouts.find(({ names }) => names.includes(name))
    if (spelled) return spelled
    const fitting = layouts.find(({ pattern }) => pattern?.match(name) !== undefined)
    return fitting && !neighbours.some(({ place }) => place.names.includes(name)) ? fitting : undefined
  }

  function get(params: SearchParams): readonly Entry[] {
    let entries = found.get(params)
    if (!entries) {
      const groups = new Map<Layout<T> | undefined, Entry[]>(layouts.map((layout) => [layout, []]))
      params.forEach((text, name) => groups.get(layoutOf(name))?.push([name, text]))
      found.set(params, (entries = [...groups.values()].find((group) => group.length > 0) ?? []))
    }
    return entries
  }

  return {
    names: layouts.flatMap(({ names }) => names),
    patterns,
    blank,
    owns: (name) => !!layoutOf(name),
    nameIn: (params) => get(params)[0]?.[0] ?? key,
    get,
    put(params, entries, held) {
      if (held && [...params.keys()].every((name) => (layoutOf(name) ?? current) === current)) return params
      const kept = new Set(entries.map(([name]) => name))
      return params.pipe(
        filter((_, name) => kept.has(name) || !layoutOf(name)),
        merge(entries),
      )
    },
    read(entries, report) {
      const layout = layoutOf(entries[0]![0])
      // Only a write can bring a name that another field spells out.
      const stranger = entries.find(([name]) => !layout || layoutOf(name) !== layout)
      if (stranger) return report(stranger[1], `a value that does not need the name ${JSON.stringify(stranger[0])}`)
      return layout?.read(entries, report)
    },
    write: (value, sorted) => {
      const entries = write(value, sorted)
      return entries.length > 0 ? entries : blank
    },
  }
}

/** The layout of an alias that holds the whole value under one name. */
export function wholeUnder<T>(name: string, { read }: Definition<T>): Layout<T> {
  return { names: [name], read: (entries, report) => read(textsOf(entries, name), report) }
}

export function textsOf(entries: readonly Entry[], name: string): string[] {
  return entries.filter((entry) => entry[0] === name).map(([, text]) => text)
}

/** `report`, for the texts of one name. */
export function reportAt(name: string, report: Report): Report {
  return (text, expected) => report(text, expected, name)
}

/** Checks the option `names` of a field that has two. */
export function assertTwoNames(names: readonly string[], others: Readonly<Record<string, unknown>>): void {
  if (!Array.isArray(names) || names.length !== 2 || names[0] === names[1]) {
    throw new TypeError(mismatch('names', 'two different names', names))
  }
  for (const [option, value] of Object.entries(others)) {
    if (value !== undefined) throw new TypeError(mismatch(option, 'none together with names', value))
  }
}

function assertDistinct(key: string, patterns: readonly Pattern[], neighbours: readonly Neighbour[]): void {
  for (const { key: owner, place } of neighbours) {
    for (const other of place.patterns ?? []) {
      const rival = patterns.find((pattern) => overlap(pattern, other))
      if (!rival) continue
      const expected = `a pattern that does not overlap ${JSON.stringify(other.fill('*'))} of ${owner}`
      throw new TypeError(mismatch(key, expected, rival.fill('*')))
    }
  }
}
