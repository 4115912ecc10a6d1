import type { SearchParams } from '../params/index.ts'
import { refill, tagOf, type Pair } from '../params/pair.ts'
import { chunksOf, fromPairs, pairsOf } from '../params/search-params.ts'
import type { Definition, Report } from './field.ts'
import type { Pattern } from './pattern.ts'

/**
 * Where in a query a field lives. `get` and `put` move its pieces out and in, and `read` and `write` turn them into a
 * value and back. Under one name a piece is a text; for several names, see `fields/spread.ts`.
 */
export interface Place<T, Piece = unknown> {
  /** The names that it spells out, aliases included. */
  readonly names: readonly string[]
  /** Those that it does not. */
  readonly patterns?: readonly Pattern[]
  /** Whether a name is its own, if it has patterns. */
  owns?(name: string): boolean
  /** The pieces that stand for a blank value, if it has several names. */
  readonly blank?: readonly Piece[]
  /** The name that an issue gives, unless `read` reports another. */
  nameIn(params: SearchParams): string
  /** The same array for the same query, unless `once` says that nobody will ask again. */
  get(params: SearchParams, once?: boolean): readonly Piece[]
  /** `held` says that the query has this value in a spelling of its own, which then stays unless it uses an alias. */
  put(params: SearchParams, pieces: readonly Piece[], held?: boolean): SearchParams
  read(pieces: readonly Piece[], report: Report): T | undefined
  /** `sorted` asks for one order of pieces where the value has none. */
  write(value: T, sorted?: boolean): readonly Piece[]
}

/** A field of the same schema. */
export interface Neighbour {
  readonly key: string
  readonly place: Place<unknown>
}

export function underOneName<T>(key: string, { options, read, write }: Definition<T>): Place<T, string> {
  const { name = key, aliases = [] } = options
  const names = [name, ...aliases]
  const nameIn = (params: SearchParams): string =>
    aliases.length > 0 ? (names.find((other) => params.has(other)) ?? name) : name
  return {
    names,
    nameIn,
    get: (params, once) => (once ? textsUnder(params, nameIn(params)) : params.getAll(nameIn(params))),
    put: (params, texts, held) =>
      held && !aliases.some((alias) => params.has(alias))
        ? params
        : replacePairs(params, (pair) => names.includes(pair.name), refill(name, texts, pairsOf(params, name))),
    read,
    write,
  }
}

/** Puts new pairs where the first of a field's own was, or else at the end, and removes the rest of its own. */
export function replacePairs(
  params: SearchParams,
  isOwn: (pair: Pair) => unknown,
  fresh: readonly Pair[],
): SearchParams {
  const pairs = pairsOf(params)
  const first = pairs.findIndex(isOwn)
  const before = pairs.filter((pair) => !isOwn(pair))
  const after = first < 0 ? [] : before.splice(first)
  return fromPairs([...before, ...fresh, ...after])
}

/** What `getAll` gives, but neither frozen nor remembered, and with no room to spare for the usual single text. */
function textsUnder(params: SearchParams, name: string): string[] {
  const tag = tagOf(name)
  let texts: string[] | undefined
  for (const { pairs } of chunksOf(params)) {
    for (const pair of pairs) {
      if (pair.tag === tag && pair.name === name && !texts?.push(pair.value)) texts = [pair.value]
    }
  }
  return texts ?? []
}
