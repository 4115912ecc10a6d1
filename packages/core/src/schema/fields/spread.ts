import type { SearchParams } from '../../params/index.ts'
import { copyPair, createPair, printPair } from '../../params/pair.ts'
import { pairsOf } from '../../params/search-params.ts'
import type { Definition } from '../field.ts'
import type { Pattern } from '../pattern.ts'
import { replacePairs } from '../one-name.ts'
import type { Neighbour, Place, Report } from '../place.ts'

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
export function spread<T>(neighbours: readonly Neighbour[], { layouts, blank, write }: Spread<T>): Place<T, Entry> {
  const found = new WeakMap<SearchParams, readonly Entry[]>()

  function layoutOf(name: string): Layout<T> | undefined {
    return layouts.find(
      ({ names, pattern }) =>
        names.includes(name) ||
        (pattern?.match(name) !== undefined && !neighbours.some(({ place }) => place.names.includes(name))),
    )
  }

  function get(params: SearchParams): readonly Entry[] {
    const entries =
      found.get(params) ??
      layouts.map((layout) => [...params].filter(([name]) => layoutOf(name) === layout)).find(({ length }) => length) ??
      []
    found.set(params, entries)
    return entries
  }

  return {
    names: layouts.flatMap(({ names }) => names),
    patterns: layouts.flatMap(({ pattern }) => pattern ?? []),
    blank,
    owns: (name) => !!layoutOf(name),
    nameIn: (params) => get(params)[0]![0],
    get,
    put(params, entries, held) {
      const old = pairsOf(params).filter(({ name }) => layoutOf(name))
      if (held && old.every(({ name }) => layoutOf(name) === layouts[0])) return params
      // A pair that stays keeps its spelling.
      const spellings = new Map(old.map((pair) => [printPair(pair), pair]))
      const pairs = entries.map(([name, text]) => createPair(name, text))
      const fresh = pairs.map((pair) => copyPair(spellings.get(printPair(pair)) ?? pair))
      return replacePairs(params, ({ name }) => layoutOf(name), fresh)
    },
    read(entries, report) {
      // Only a write can bring a name that another field spells out.
      const [name, text = ''] = entries.find(([name]) => !layoutOf(name)) ?? []
      if (name !== undefined) return report(text, `a value that does not need the name "${name}"`)
      return layoutOf(entries[0]![0])!.read(entries, report)
    },
    write(value, sorted) {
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
