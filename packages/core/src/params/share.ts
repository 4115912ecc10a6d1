import { addChunk, CHUNK_SIZE, createChunk, type Chunk } from './chunk.ts'
import { groupBy } from './group-by.ts'
import { copyPair, createPair, type Pair } from './pair.ts'
import { chunksOf, fromChunks, recorderOf } from './search-params.ts'
import type { SearchParams } from './types.ts'

// For updates that know what the pairs should be, but not what changed. These find what the old version can share.

/**
 * The pairs that give a name these values, taken from its `old` pairs where they can be. The first is fresh unless the
 * values are the same (see `Pair.all`).
 */
export function reusePairs(name: string, values: readonly string[], old: readonly Pair[]): readonly Pair[] {
  // Equal ends are matched first, or one change among repeated values would move every later pair to another place.
  const shift = old.length - values.length
  let end = values.length
  while (end > 0 && end + shift > 0 && old[end + shift - 1]!.value === values[end - 1]) end--
  if (end === 0 && shift === 0) return old

  const take = takeFrom(old.slice(0, end + shift), end)
  return values.map((value, index) => {
    const pair = index < end ? take(value) : old[index + shift]
    if (!pair) return createPair(name, value)
    return index === 0 ? copyPair(pair) : pair
  })
}

/** Makes a function that finds a pair by its value, for `calls` calls. It gives each pair once, in their order. */
function takeFrom(pairs: readonly Pair[], calls: number): (value: string) => Pair | undefined {
  if (calls <= 1) return (value) => pairs.find((pair) => pair.value === value)
  const unused = groupBy(pairs.toReversed(), ({ value }) => value)
  return (value) => unused.get(value)?.pop()
}

/** Chunks for these pairs, among them each `old` one whose pairs still stand together. Others may have any length. */
function reuseChunks(pairs: readonly Pair[], old: readonly Chunk[]): Chunk[] {
  if (pairs.length <= CHUNK_SIZE) return [old.find((chunk) => areSame(chunk.pairs, pairs)) ?? createChunk(pairs)]
  const byFirstPair = new Map(old.map((chunk) => [chunk.pairs[0], chunk]))
  const chunks: Chunk[] = []
  let done = 0
  for (let at = 0; at < pairs.length; at = Math.max(at + 1, done)) {
    const chunk = byFirstPair.get(pairs[at])
    if (!chunk?.pairs.every((pair, index) => pair === pairs[at + index])) continue
    if (done < at) chunks.push(createChunk(pairs.slice(done, at)))
    chunks.push(chunk)
    done = at + chunk.pairs.length
  }
  chunks.push(createChunk(pairs.slice(done)))
  return chunks
}

/** Puts these pairs in the place of the chunks from `start` up to `end`. If they are the same, the result is `params`. */
export function withPairs(
  params: SearchParams,
  pairs: readonly Pair[],
  start: number = 0,
  end: number = Infinity,
): SearchParams {
  const old = chunksOf(params)
  const chunks = old.slice(0, start)
  for (const chunk of reuseChunks(pairs, old.slice(start, end))) addChunk(chunks, chunk)
  for (const chunk of old.slice(end)) addChunk(chunks, chunk)
  return areSame(chunks, old) ? params : fromChunks(chunks, recorderOf(params))
}

/**
 * Gives the pairs that pass `isOwn` to `replace`, and puts its result where the first of them was, or else at the end.
 * Only the chunks from the first to the last of them are taken apart.
 */
export function replacePairs(
  params: SearchParams,
  isOwn: (pair: Pair) => boolean,
  replace: (own: readonly Pair[]) => readonly Pair[],
): SearchParams {
  const chunks = chunksOf(params)
  const holdsOwn = ({ pairs }: Chunk): boolean => pairs.some(isOwn)
  const start = chunks.findIndex(holdsOwn)
  if (start < 0) return withPairs(params, replace([]), chunks.length)

  const end = chunks.findLastIndex(holdsOwn) + 1
  const own: Pair[] = []
  const pairs: Pair[] = []
  const after: Pair[] = []
  for (const chunk of chunks.slice(start, end)) {
    for (const pair of chunk.pairs) {
      if (isOwn(pair)) own.push(pair)
      else if (own.length === 0) pairs.push(pair)
      else after.push(pair)
    }
  }
  for (const pair of replace(own)) pairs.push(pair)
  for (const pair of after) pairs.push(pair)
  return withPairs(params, pairs, start, end)
}

/** Whether both hold the very same items. */
export function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}
