// How the answers of several extensions become one query, whatever the order of the extensions.
import type { SearchParams, Update } from '../../params/index.ts'
import { copyPair } from '../../params/pair.ts'
import { fromPairs, pairsOf } from '../../params/search-params.ts'
import type { WriteOptions } from '../index.ts'
import { chooseOptions } from '../options.ts'
import { runUpdates } from '../run.ts'
import type { StoreOptions } from '../types.ts'
import { definitionsIn } from './define-extension.ts'
import type { Addition, Hooks, NameTest } from './types.ts'

/** Asks each extension. The answers are sorted by their text, which does not depend on who was asked first. */
export function ask(
  options: StoreOptions,
  question: (hooks: Hooks) => Addition | undefined,
  errors: unknown[] = [],
): Addition[] {
  const answers = definitionsIn(options).flatMap((hooks) => {
    try {
      return question(hooks) ?? []
    } catch (error) {
      errors.push(error)
      return []
    }
  })
  return answers.sort((a, b) => (`${a.pairs}` < `${b.pairs}` ? -1 : 1))
}

export function decidedBy(additions: readonly Addition[]): NameTest {
  return (name) => additions.some(({ decides }) => decides(name))
}

/** The query with the additions after it. Where two have a name, the earlier one wins. */
export function withAdditions(query: SearchParams, additions: readonly Addition[]): SearchParams {
  const added = additions.flatMap(({ pairs }, at) => {
    const isTaken = decidedBy(additions.slice(0, at))
    return pairsOf(pairs).filter(({ name }) => !isTaken(name))
  })
  return added.length > 0 ? fromPairs([...pairsOf(query), ...added].map(copyPair)) : query
}

/** The write options that a schema's update asks for, through the `writes` of the keys that it changes. */
export function optionsAskedBy(update: Update, query: SearchParams): WriteOptions {
  return chooseOptions({}, runUpdates(query, update).asked)
}

/**
 * The pairs with these names. `filter` would also share chunks, but it adds 150 B to a bundle, and this runs only a few
 * times on each page.
 */
export function only(query: SearchParams, isWanted: NameTest): SearchParams {
  return fromPairs(pairsOf(query).filter(({ name }) => isWanted(name)))
}
