import type { SearchParams } from '../../params/index.ts'
import { createPair, type Pair } from '../../params/pair.ts'
import { fromPairs, pairsOf } from '../../params/search-params.ts'
import { areSame, replacePairs } from '../../params/share.ts'
import type { Pattern } from '../pattern.ts'
import type { Neighbour, Place } from '../place.ts'

/**
 * Moves a place with several names behind a prefix. The inner place is shown a query of only its own pairs, without the
 * prefix, and what it writes there is copied back.
 */
export function prefixPlace<T>(inner: Place<T>, prefix: string): Place<T> {
  // A pair always has the same twin, so the inner place can tell which pairs two versions of a query share.
  const unprefixedTwins = new WeakMap<Pair, Pair>()
  const innerQueries = new WeakMap<SearchParams, SearchParams>()

  function owns(name: string): boolean {
    const rest = after(prefix, name)
    return rest !== undefined && (inner.owns?.(rest) ?? inner.names.includes(rest))
  }

  const isOwn = ({ name }: Pair): boolean => owns(name)

  function unprefixed(pair: Pair): Pair {
    if (!unprefixedTwins.has(pair)) unprefixedTwins.set(pair, createPair(pair.name.slice(prefix.length), pair.value))
    return unprefixedTwins.get(pair)!
  }

  function innerQuery(params: SearchParams, once?: boolean): SearchParams {
    const query = innerQueries.get(params) ?? fromPairs(pairsOf(params).filter(isOwn).map(unprefixed))
    if (!once) innerQueries.set(params, query)
    return query
  }

  return {
    ...inner,
    names: inner.names.map((name) => prefix + name),
    patterns: (inner.patterns ?? []).map((pattern) => prefixPattern(pattern, prefix)),
    owns,
    nameIn: (params) => prefix + inner.nameIn(innerQuery(params)),
    get: (params, once) => inner.get(innerQuery(params, once), once),
    put(params, pieces, held) {
      const before = innerQuery(params, true)
      const written = pairsOf(inner.put(before, pieces, held))
      if (areSame(written, pairsOf(before))) return params
      return replacePairs(params, isOwn, (own) => {
        const originals = new Map(own.map((pair) => [unprefixed(pair), pair]))
        return written.map((pair) => originals.get(pair) ?? createPair(prefix + pair.name, pair.value))
      })
    },
    read: (pieces, report) =>
      inner.read(pieces, (text, expected, name) => report(text, expected, name === undefined ? name : prefix + name)),
  }
}

/** The neighbours as a place behind the prefix sees them: as one, with those of their names that have the prefix. */
export function withoutPrefix(neighbours: readonly Neighbour[], prefix: string): readonly Neighbour[] {
  const place = {
    // A getter, because the list of neighbours grows until the schema is complete.
    get names() {
      return neighbours.flatMap(({ place }) => place.names).flatMap((name) => after(prefix, name) ?? [])
    },
  }
  return [{ place }]
}

function prefixPattern(pattern: Pattern, prefix: string): Pattern {
  return {
    before: prefix + pattern.before,
    after: pattern.after,
    match: (name) => (name.startsWith(prefix) ? pattern.match(name.slice(prefix.length)) : undefined),
    fill: (hole) => prefix + pattern.fill(hole),
  }
}

function after(prefix: string, name: string): string | undefined {
  return name.startsWith(prefix) ? name.slice(prefix.length) : undefined
}
