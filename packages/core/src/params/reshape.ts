import { createPair } from './pair.ts'
import { editAll, REMOVED } from './rewrite.ts'
import { empty, fromPairs, pairsOf, recorderOf } from './search-params.ts'
import { areSame, withPairs } from './share.ts'
import { toName } from './text.ts'
import type { Update } from './types.ts'

/**
 * Keeps the pairs that pass the test.
 *
 * @example
 * parse('q=&page=2').pipe(filter((value) => value !== '')).toString() // => 'page=2'
 */
export function filter(keep: (value: string, name: string) => boolean): Update {
  return (params) => editAll(params, ({ name, value }) => (keep(value, name) ? undefined : REMOVED))
}

/**
 * Keeps only these names.
 *
 * @example
 * parse('q=x&page=2&ref=ad').pipe(pick('page', 'q')).toString() // => 'q=x&page=2'
 */
export function pick(...names: readonly string[]): Update {
  const picked = new Set(names.map(toName))
  return keepNames((name) => picked.has(name))
}

/**
 * Removes these names.
 *
 * @example
 * parse('q=x&page=2&ref=ad').pipe(omit('page', 'ref')).toString() // => 'q=x'
 */
export function omit(...names: readonly string[]): Update {
  const omitted = new Set(names.map(toName))
  return keepNames((name) => !omitted.has(name))
}

/** A name stays or goes whole, so unlike `filter` this has no first pairs to renew. */
function keepNames(keep: (name: string) => boolean): Update {
  return (params) => {
    const kept = pairsOf(params).filter(({ name }) => keep(name))
    return withPairs(params, kept)
  }
}

/**
 * Gives every pair named `from` the name `to`, in place. Pairs that are already named `to` stay.
 *
 * @example
 * parse('s=boots&page=2').pipe(rename('s', 'q')).toString() // => 'q=boots&page=2'
 */
export function rename(from: string, to: string): Update {
  const oldName = toName(from)
  const newName = toName(to)
  return (params) =>
    oldName === newName
      ? params
      : editAll(params, ({ name, value }) => (name === oldName ? [createPair(newName, value)] : undefined))
}

/**
 * Keeps only the first of pairs that have the same name and value.
 *
 * @example
 * parse('t=a&t=b&t=a').pipe(dedupe()).toString() // => 't=a&t=b'
 */
export function dedupe(): Update {
  return (params) => {
    const seen = new Map<string, Set<string>>()
    return editAll(params, ({ name, value }) => {
      const values = seen.get(name) ?? new Set()
      if (values.has(value)) return REMOVED
      seen.set(name, values.add(value))
      return undefined
    })
  }
}

/**
 * Sorts the pairs by the UTF-16 code units of their names. Each name's values keep their order.
 *
 * @example
 * parse('b=2&a=1&b=1').pipe(sort()).toString() // => 'a=1&b=2&b=1'
 */
export function sort(): Update {
  return (params) => {
    const pairs = pairsOf(params)
    const sorted = pairs.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0))
    return areSame(sorted, pairs) ? params : fromPairs(sorted, recorderOf(params))
  }
}

/**
 * Removes every pair.
 *
 * @example
 * parse('q=x&page=2').pipe(clear()).size // => 0
 */
export function clear(): Update {
  return (params) => {
    if (params.size === 0) return params
    const recorder = recorderOf(params)
    return recorder ? fromPairs([], recorder) : empty
  }
}
