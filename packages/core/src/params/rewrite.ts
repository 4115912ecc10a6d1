import { addChunk, createChunk, type Chunk } from './chunk.ts'
import { copyPair, tagOf, type Pair } from './pair.ts'
import { chunksOf, fromChunks, pairsOf } from './search-params.ts'
import type { SearchParams } from './types.ts'

/** The pairs that take a pair's place, or `undefined` to leave it. */
export type Replace = (pair: Pair) => readonly Pair[] | undefined

/** The replacement that removes a pair. */
export const REMOVED: readonly Pair[] = []

/** The chunk with its replacements made; the same chunk if there are none. */
function editChunk(chunk: Chunk, replace: Replace): Chunk {
  const { pairs } = chunk
  let edited = pairs
  pairs.forEach((pair, index) => {
    const replacement = replace(pair)
    if (!replacement) return
    // A long list of arguments would overflow the stack.
    if (replacement.length > 1) edited = edited.flatMap((other) => (other === pair ? replacement : other))
    else edited = edited.toSpliced(index - pairs.length, 1, ...replacement)
  })
  return edited === pairs ? chunk : createChunk(edited)
}

// Both edits below put a fresh pair first for each name that they change (see `Pair.all`), given that the replacements
// and the added pairs are fresh. Both return `params` itself if nothing is replaced or added.

/** Edits the pairs of one name in a single pass. `add` is called after it, for pairs to put at the end. */
export function editName(
  params: SearchParams,
  name: string,
  replace: Replace,
  add?: () => readonly Pair[] | false,
): SearchParams {
  let changed = false
  let first = true
  const replaceNamed: Replace = (pair) => {
    if (pair.name !== name) return undefined
    let replacement = replace(pair)
    if (replacement) changed = true
    if (first) first = (replacement ??= [copyPair(pair)]).length === 0
    return replacement
  }

  const tag = tagOf(name)
  const chunks: Chunk[] = []
  for (const chunk of chunksOf(params)) {
    addChunk(chunks, chunk.pairs.some((pair) => pair.tag === tag) ? editChunk(chunk, replaceNamed) : chunk)
  }
  const added = add?.()
  if (added) addChunk(chunks, createChunk(added))
  return changed || added ? fromChunks(chunks.slice()) : params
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

  const replaceOrRenew: Replace = (pair) =>
    replacements.get(pair) ?? (changedNames.delete(pair.name) ? [copyPair(pair)] : undefined)
  const edited = chunksOf(params).map((chunk) => editChunk(chunk, replaceOrRenew))
  return fromChunks([...edited, createChunk(added)].reduce<Chunk[]>(addChunk, []))
}
