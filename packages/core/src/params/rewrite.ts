import { addChunk, CHUNK_SIZE, createChunk, hashOf, lacks, printChunk, type Chunk } from './chunk.ts'
import { copyPair, tagOf, type Pair } from './pair.ts'
import { chunksOf, fromChunks, pairsOf, recorderOf } from './search-params.ts'
import { withPairs } from './share.ts'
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
  add?: () => readonly Pair[] | undefined,
  value?: string,
): SearchParams {
  const tag = tagOf(name)
  const hash = value === undefined ? undefined : hashOf(value)
  const chunks: Chunk[] = []
  let changed = false
  let hasFreshFirst = false
  let seen = 0
  for (const chunk of chunksOf(params)) {
    // Only a name with many values is worth the memory that hashes take.
    if (hasFreshFirst && seen > CHUNK_SIZE && hash !== undefined && lacks(chunk, hash)) {
      addChunk(chunks, chunk)
      continue
    }
    let { pairs } = chunk
    let edited = false
    for (const pair of chunk.pairs) {
      if (pair.tag !== tag || pair.name !== name) continue
      seen++
      const replacement = replace(pair)
      if (replacement) edited = true
      else if (hasFreshFirst) continue
      const fresh = replacement ?? [copyPair(pair)]
      pairs = splice(pairs, pair, fresh)
      hasFreshFirst ||= fresh.length > 0
    }
    changed ||= edited
    // A chunk in which a pair is only renewed shares its text with the original.
    addChunk(chunks, pairs === chunk.pairs ? chunk : createChunk(pairs, edited ? undefined : printChunk(chunk)))
  }
  const added = add?.()
  if (added) addChunk(chunks, createChunk(added))
  return changed || added ? fromChunks(chunks, recorderOf(params)) : params
}

function splice(pairs: readonly Pair[], old: Pair, replacement: readonly Pair[]): readonly Pair[] {
  // `toSpliced` is much the faster, but a long list of arguments would overflow the stack.
  return replacement.length > 1
    ? pairs.flatMap((pair) => (pair === old ? replacement : pair))
    : pairs.toSpliced(pairs.indexOf(old), 1, ...replacement)
}

/** Edits pairs of any names. It takes two passes, since only the first shows which names change. */
export function editAll(params: SearchParams, replace: Replace, added: readonly Pair[] = []): SearchParams {
  const pairs: Pair[] = []
  const changedNames = new Set<string>()
  function addFresh(pair: Pair): void {
    pairs.push(pair)
    changedNames.add(pair.name)
  }
  for (const pair of pairsOf(params)) {
    const replacement = replace(pair)
    if (replacement) {
      changedNames.add(pair.name)
      replacement.forEach(addFresh)
    } else {
      pairs.push(pair)
    }
  }
  added.forEach(addFresh)
  if (changedNames.size === 0) return params

  // A name leaves the set at its first pair.
  const renewed = pairs.map((pair) => (changedNames.delete(pair.name) ? copyPair(pair) : pair))
  return withPairs(params, renewed)
}
