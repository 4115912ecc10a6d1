import type { SearchParams } from '../../params/index.ts'
import { groupBy } from '../../params/group-by.ts'
import type { Pair } from '../../params/pair.ts'
import { pairsOf } from '../../params/search-params.ts'
import { areSame, replacePairs, reusePairs } from '../../params/share.ts'
import type { Definition } from '../field.ts'
import type { Pattern } from '../pattern.ts'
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

const NO_ENTRIES: readonly Entry[] = []

interface Found {
  readonly pairs: readonly Pair[]
  readonly entries: readonly Entry[]
}

/** The place of a field with several names or a pattern of them. `neighbours` is complete once the schema is. */
export function spread<T>(neighbours: readonly Neighbour[], { layouts, blank, write }: Spread<T>): Place<T, Entry> {
  const byQuery = new WeakMap<SearchParams, readonly Entry[]>()
  // Versions share pairs, so one that left this field alone finds the same entries, which are not decoded again.
  const byFirstPair = new WeakMap<Pair, Found>()

  function layoutOf(name: string): Layout<T> | undefined {
    return layouts.find(
      ({ names, pattern }) =>
        names.includes(name) ||
        (pattern?.match(name) !== undefined && !neighbours.some(({ place }) => place.names.includes(name))),
    )
  }

  const owns = (name: string): boolean => layoutOf(name) !== undefined

  function isAlias({ name }: Pair): boolean {
    const layout = layoutOf(name)
    return layout !== undefined && layout !== layouts[0]
  }

  /** The pairs of the first layout that the query uses. */
  function pairsIn(params: SearchParams): readonly Pair[] {
    const all = pairsOf(params)
    for (const layout of layouts) {
      const pairs = all.filter(({ name }) => layoutOf(name) === layout)
      if (pairs.length > 0) return pairs
    }
    return []
  }

  function entriesOf(pairs: readonly Pair[], once: boolean | undefined): readonly Entry[] {
    const [first] = pairs
    if (!first) return NO_ENTRIES
    const found = byFirstPair.get(first)
    if (found && areSame(found.pairs, pairs)) return found.entries
    const entries = pairs.map(({ name, value }): Entry => [name, value])
    if (!once) byFirstPair.set(first, { pairs, entries })
    return entries
  }

  function get(params: SearchParams, once?: boolean): readonly Entry[] {
    const entries = byQuery.get(params) ?? entriesOf(pairsIn(params), once)
    if (!once) byQuery.set(params, entries)
    return entries
  }

  return {
    names: layouts.flatMap(({ names }) => names),
    patterns: layouts.flatMap(({ pattern }) => pattern ?? []),
    blank,
    owns,
    nameIn: (params) => get(params)[0]![0],
    get,
    put(params, entries, held) {
      if (held && !pairsOf(params).some(isAlias)) return params
      return replacePairs(
        params,
        ({ name }) => owns(name),
        (own) => pairsFor(entries, own),
      )
    },
    read(entries, report) {
      // Only a write can bring a name that another field spells out.
      const taken = entries.find(([name]) => !owns(name))
      if (taken) {
        const [name, text] = taken
        return report(text, `a value that does not need the name "${name}"`)
      }
      return layoutOf(entries[0]![0])!.read(entries, report)
    },
    write(value, sorted) {
      const entries = write(value, sorted)
      return entries.length > 0 ? entries : blank
    },
  }
}

/** A pair for each entry, in their order, taken from the `old` ones where it can be. */
function pairsFor(entries: readonly Entry[], old: readonly Pair[]): Pair[] {
  const oldByName = groupBy(old, ({ name }) => name)
  const unplaced = new Map<string, Pair[]>()
  for (const [name, group] of groupBy(entries, ([name]) => name)) {
    const texts = group.map(([, text]) => text)
    unplaced.set(name, reusePairs(name, texts, oldByName.get(name) ?? []).toReversed())
  }
  return entries.map(([name]) => unplaced.get(name)!.pop()!)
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
