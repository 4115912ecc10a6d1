import type { SearchParams } from '../params/index.ts'
import { tagOf, type Pair } from '../params/pair.ts'
import { chunksOf } from '../params/search-params.ts'
import { replacePairs, reusePairs } from '../params/share.ts'
import type { Definition } from './field.ts'
import type { Place } from './place.ts'

/** The place of a field that lives under one name, or under one of its aliases. */
export function underOneName<T>(key: string, { options, read, write }: Definition<T>): Place<T, string> {
  const { name = key, aliases = [] } = options
  const names = [name, ...aliases]
  const tag = tagOf(name)
  const isNamed = (pair: Pair): boolean => pair.tag === tag && pair.name === name
  const isOwn = aliases.length > 0 ? (pair: Pair) => names.includes(pair.name) : isNamed
  const nameIn = (params: SearchParams): string =>
    aliases.length > 0 ? (names.find((other) => params.has(other)) ?? name) : name
  return {
    names,
    nameIn,
    get: (params, once) => (once ? textsUnder(params, nameIn(params)) : params.getAll(nameIn(params))),
    put(params, texts, held) {
      if (held && !aliases.some((alias) => params.has(alias))) return params
      return replacePairs(params, isOwn, (own) => reusePairs(name, texts, own.filter(isNamed)))
    },
    read,
    write,
  }
}

/** What `getAll` gives, but if that is not remembered yet, it is neither frozen nor remembered now. */
function textsUnder(params: SearchParams, name: string): readonly string[] {
  const tag = tagOf(name)
  let texts: string[] | undefined
  for (const { pairs } of chunksOf(params)) {
    for (const pair of pairs) {
      if (pair.tag !== tag || pair.name !== name) continue
      if (texts) texts.push(pair.value)
      else if (pair.all) return pair.all
      // An empty array that is pushed to takes room for sixteen, and most names have one text.
      else texts = [pair.value]
    }
  }
  return texts ?? []
}
