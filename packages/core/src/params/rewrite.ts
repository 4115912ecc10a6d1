import { addChunk, CHUNK_SIZE, createChunk, hashOf, lacks, printChunk, type Chunk } from './chunk.ts'
import { copyPair, tagOf, type Pair } from './pair.ts'
import { chunksOf, fromChunks, pairsOf, trailOf } from './search-params.ts'
import type { SearchParams } from './types.ts'

/** The pairs that take a pair's place, or `undefined` to leave it. */
export type Replace = (pair: Pair) => readonly Pair[] | undefined

/** The replacement that removes a pair. */
export const REMOVED: readonly Pair[] = []

// Both edits below put a fresh pair first for each name that they change (see `Pair.all`), given that the replacements
// and the added pairs are fresh. Both return `params` itself if nothing is replaced or added.

/**
 * Edits the pairs of one name in a single pass. `add` is called after it, for pairs to put at the end.
 * A `value` says that `replace` leaves all others alone, which saves asking it.
 */
export function editName(
  params: SearchParams,
  name: string,
  replace: Replace,
  add?: () => readonly Pair[] | false,
  value?: string,
): SearchParams {
  const tag = tagOf(name)
  const hash = value && hashOf(value)
  const chunks: Chunk[] = []
  let changed = false
  let first = true
  let seen = 0
  for (const chunk of chunksOf(params)) {
    let { pairs } = chunk
    let edited = false
    // Only a name with many values is worth the memory that hashes take.
    for (const pair of !first && seen > CHUNK_SIZE && hash && lacks(chunk, hash) ? [] : chunk.pairs) {
      if (pair.tag !== tag || pair.name !== name) continue
      seen++
      let replacement = replace(pair)
      if (replacement) changed = edited = true
      if (first) first = (replacement ??= [copyPair(pair)]).length === 0
      if (replacement) pairs = splice(pairs, pair, replacement)
    }
    // A chunk in which a pair is only renewed shares its text with the original.
    addChunk(chunks, pairs === chunk.pairs ? chunk : createChunk(pairs, edited ? undefined : printChunk(chunk)))
  }
  const added = add?.()
  if (added) addChunk(chunks, createChunk(added))
  return changed || added ? fromChunks(chunks, trailOf(params)) : params
}

function splice(pairs: readonly Pair[], old: Pair, replacement: readonly Pair[]): readonly Pair[] {
  // `toSpliced` is much the faster, but a long list of arguments would overflow the stack.
  return replacement.length > 1
    ? pairs.flatMap((pair) => (pair === old ? replacement : pair))
    : pairs.toSpliced(pairs.indexOf(old), 1, ...replacement)
}

/** Edits pairs of any names. It takes two passes, since only the first shows which names change. */
export function editAll(params: SearchParams, replace: Replace, added: readonly Pair[] = []): SearchParams {
  const replacements = new Map<Pair, readonly Pair[]>()
  const changedNames = new Set(added.map(({ name }) => name))
  for (const pair of pairsOf(params)) {
    const replacement = replace(pair)
    if (!replacement) continue
    replacements.set(pair, replacement)
    changedNames.add(pair.name)
    for (const { name } of replacement) changedNames.add(name)
  }
  if (changedNames.size === 0) return params

  const edited = chunksOf(params).map((chunk) => {
    const pairs = chunk.pairs.flatMap(
      (pair) => replacements.get(pair) ?? (changedNames.delete(pair.name) ? copyPair(pair) : pair),
    )
    const same = pairs.length === chunk.pairs.length && pairs.every((pair, index) => pair === chunk.pairs[index])
    return same ? chunk : createChunk(pairs)
  })
  return fromChunks([...edited, createChunk(added)].reduce<Chunk[]>(addChunk, []), trailOf(params))
}
