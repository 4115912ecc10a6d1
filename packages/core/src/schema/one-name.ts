import type { SearchParams } from '../params/index.ts'
import { refill, tagOf, type Pair } from '../params/pair.ts'
import { chunksOf, fromPairs, pairsOf, trailOf } from '../params/search-params.ts'
import type { Definition } from './field.ts'
import type { Place } from './place.ts'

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
  return fromPairs([...before, ...fresh, ...after], trailOf(params))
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
