import type { SearchParams } from '../../params/index.ts'
import { groupBy } from '../../params/group-by.ts'
import type { Pair } from '../../params/pair.ts'
import { pairsOf } from '../../params/search-params.ts'
import { areSame, replacePairs, reusePairs } from '../../params/share.ts'
import type { Definition } from '../field.ts'
import type { Pattern } from '../pattern.ts'
import type { Neighbour, Place, Report } from '../place.ts'

/** A piece of a field with several names: one text, and the name that it is under. */
export type NamedText = readonly [name: string, text: string]

/** A set of names, and how to read them as one value. */
export interface Layout<T> {
  readonly names: readonly string[]
  readonly pattern?: Pattern
  read(pieces: readonly NamedText[], report: Report): T | undefined
}

/** The spelling of a value that takes several names. */
export interface Spread<T> {
  /** The one that is written, then those of the aliases. The first that a query uses is read. */
  readonly layouts: readonly [Layout<T>, ...Layout<T>[]]
  /** What a form submits when it is empty. */
  readonly blank: readonly NamedText[]
  write(value: T, sorted?: boolean): readonly NamedText[]
}

const NO_PIECES: readonly NamedText[] = []

interface Found {
  readonly pairs: readonly Pair[]
  readonly pieces: readonly NamedText[]
}

/** The place of a field with several names or a pattern of them. `neighbours` is complete once the schema is. */
export function spread<T>(neighbours: readonly Neighbour[], { layouts, blank, write }: Spread<T>): Place<T, NamedText> {
  const byQuery = new WeakMap<SearchParams, readonly NamedText[]>()
  // Versions share pairs, so one that left this field alone finds the same pieces, which are not decoded again.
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

  function piecesOf(pairs: readonly Pair[], once: boolean | undefined): readonly NamedText[] {
    const [first] = pairs
    if (!first) return NO_PIECES
    const found = byFirstPair.get(first)
    if (found && areSame(found.pairs, pairs)) return found.pieces
    const pieces = pairs.map(({ name, value }): NamedText => [name, value])
    if (!once) byFirstPair.set(first, { pairs, pieces })
    return pieces
  }

  function get(params: SearchParams, once?: boolean): readonly NamedText[] {
    const pieces = byQuery.get(params) ?? piecesOf(pairsIn(params), once)
    if (!once) byQuery.set(params, pieces)
    return pieces
  }

  return {
    names: layouts.flatMap(({ names }) => names),
    patterns: layouts.flatMap(({ pattern }) => pattern ?? []),
    blank,
    owns,
    nameIn: (params) => get(params)[0]![0],
    get,
    put(params, pieces, held) {
      if (held && !pairsOf(params).some(isAlias)) return params
      return replacePairs(
        params,
        ({ name }) => owns(name),
        (own) => pairsFor(pieces, own),
      )
    },
    read(pieces, report) {
      // Only a write can bring a name that another field spells out.
      const taken = pieces.find(([name]) => !owns(name))
      if (taken) {
        const [name, text] = taken
        return report(text, `a value that does not need the name "${name}"`)
      }
      return layoutOf(pieces[0]![0])!.read(pieces, report)
    },
    write(value, sorted) {
      const pieces = write(value, sorted)
      return pieces.length > 0 ? pieces : blank
    },
  }
}

/** A pair for each piece, in their order, taken from the `old` ones where it can be. */
function pairsFor(pieces: readonly NamedText[], old: readonly Pair[]): Pair[] {
  const oldByName = groupBy(old, ({ name }) => name)
  const unplaced = new Map<string, Pair[]>()
  for (const [name, group] of groupBy(pieces, ([name]) => name)) {
    const texts = group.map(([, text]) => text)
    unplaced.set(name, reusePairs(name, texts, oldByName.get(name) ?? []).toReversed())
  }
  return pieces.map(([name]) => unplaced.get(name)!.pop()!)
}

/** The layout of an alias that holds the whole value under one name. */
export function wholeUnder<T>(name: string, { read }: Definition<T>): Layout<T> {
  return { names: [name], read: (pieces, report) => read(textsOf(pieces, name), report) }
}

export function textsOf(pieces: readonly NamedText[], name: string): string[] {
  return pieces.filter((piece) => piece[0] === name).map(([, text]) => text)
}

/** `report`, for the texts of one name. */
export function reportAt(name: string, report: Report): Report {
  return (text, expected) => report(text, expected, name)
}
