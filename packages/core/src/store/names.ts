import { groupBy } from '../params/group-by.ts'
import type { SearchParams } from '../params/index.ts'
import { printPair, type Pair } from '../params/pair.ts'
import { fromPairs, pairsOf } from '../params/search-params.ts'

type Groups = Map<string, Pair[]>

function groupByName(params: SearchParams): Groups {
  return groupBy(pairsOf(params), ({ name }) => name)
}

function differing(a: Groups, b: Groups, names: readonly string[]): string[] {
  return names.filter((name) => a.get(name)?.map(printPair).join() !== b.get(name)?.map(printPair).join())
}

/**
 * The names that have other values in `a` than in `b`, some of them twice. Spelling and the order of names, which
 * routers change, do not count.
 */
export function changedNames(a: SearchParams, b: SearchParams): string[] {
  const before = groupByName(a)
  const after = groupByName(b)
  return differing(before, after, [...after.keys(), ...before.keys()])
}

export function haveSameValues(a: SearchParams, b: SearchParams): boolean {
  return changedNames(a, b).length === 0
}

/**
 * Copies the pairs of `names` from `wanted` into `url`, each name at the place of its first pair. Returns `url` itself
 * if that changes nothing.
 */
export function overlay(url: SearchParams, wanted: SearchParams, names: readonly string[]): SearchParams {
  const groups = groupByName(wanted)
  const missing = new Set(differing(groupByName(url), groups, names))
  if (missing.size === 0) return url

  function take(name: string): Pair[] {
    const pairs = groups.get(name) ?? []
    groups.delete(name)
    return pairs
  }
  const inPlace = pairsOf(url).flatMap((pair) => (missing.has(pair.name) ? take(pair.name) : pair))
  return fromPairs([...inPlace, ...[...missing].flatMap(take)])
}
