import { addChunk, createChunk, type Chunk } from './chunk.ts'
import { copyPair, type Pair } from './pair.ts'
import { chunksOf, fromChunks, pairsOf } from './search-params.ts'
import type { SearchParams } from './types.ts'

/** The pairs that take a pair's place, or `undefined` to leave it. */
export type Replace = (pair: Pair) => readonly Pair[] | undefined

/** The replacement that removes a pair. */
export const REMOVED: readonly Pair[] = []

/** A new version in which only the chunks that `replace` changes are copied, and `added` comes last. */
function rewrite(params: SearchParams, replace: Replace, added: readonly Pair[]): SearchParams {
  const chunks: Chunk[] = []
  for (const chunk of chunksOf(params)) {
    let edited: Pair[] | undefined
    let index = 0
    for (const pair of chunk.pairs) {
      const replacement = replace(pair)
      if (replacement) {
        edited ??= chunk.pairs.slice(0, index)
        for (const next of replacement) edited.push(next)
      } else {
        edited?.push(pair)
      }
      index++
    }
    // Slicing drops the spare capacity that pushing left, which every kept version would hold on to.
    addChunk(chunks, edited ? createChunk(edited.slice()) : chunk)
  }
  return fromChunks(addChunk(chunks, createChunk(added)).slice())
}

// Both functions below put a fresh pair first for each name that they change (see `Pair.all`), given that the
// replacements and the added pairs are fresh. Both return `params` itself if nothing is replaced or added.

/** Edits the pairs of one name in a single pass. */
export function editName(
  params: SearchParams,
  name: string,
  replace: Replace,
  added: readonly Pair[] = REMOVED,
): SearchParams {
  let changed = added.length > 0
  let first = true
  const edited = rewrite(
    params,
    (pair) => {
      if (pair.name !== name) return undefined
      let replacement = replace(pair)
      if (replacement) changed = true
      if (first) first = (replacement ??= [copyPair(pair)]).length === 0
      return replacement
    },
    added,
  )
  return changed ? edited : params
}

/** Edits pairs of any names. It takes two passes, since only the first shows which names change. */
export function editAll(params: SearchParams, replace: Replace, added: readonly Pair[] = REMOVED): SearchParams {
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
  return rewrite(
    params,
    (pair) => replacements.get(pair) ?? (changedNames.delete(pair.name) ? [copyPair(pair)] : undefined),
    added,
  )
}
