import { printPair, type Pair } from './pair.ts'

/** Short enough to copy on every change, long enough that the list of chunks is short too. */
export const CHUNK_SIZE = 32

/** A run of 1 to `CHUNK_SIZE` pairs: the unit that versions share. */
export interface Chunk {
  readonly pairs: readonly Pair[]
  /** Cache: the WHATWG serialization. */
  text: string | undefined
  /** Cache: `hashOf` each value, in an array that the engine searches many at a time. */
  valueHashes?: readonly number[]
}

export function createChunk(pairs: readonly Pair[], text?: string): Chunk {
  return { pairs, text }
}

export function toChunks(pairs: readonly Pair[]): Chunk[] {
  const chunks: Chunk[] = []
  for (let start = 0; start < pairs.length; start += CHUNK_SIZE) {
    chunks.push(createChunk(pairs.length > CHUNK_SIZE ? pairs.slice(start, start + CHUNK_SIZE) : pairs))
  }
  return chunks
}

/**
 * Adds a run of any length to a list of chunks. It is split if too long and joined to its neighbour if both fit in
 * one, so chunks are on average more than half full after any number of edits.
 */
export function addChunk(chunks: Chunk[], chunk: Chunk): Chunk[] {
  const { pairs } = chunk
  if (pairs.length > CHUNK_SIZE || pairs.length === 0) return toChunks(pairs).reduce(addChunk, chunks)
  const last = chunks.at(-1)
  if (last && last.pairs.length + pairs.length <= CHUNK_SIZE) {
    const text = last.text === undefined ? undefined : printAfter('&' + last.text, chunk)
    // `concat` takes several times as long on short lists.
    chunks[chunks.length - 1] = createChunk(last.pairs.toSpliced(last.pairs.length, 0, ...pairs), text)
  } else {
    chunks.push(chunk)
  }
  return chunks
}

/** Of the whole value, since values may differ anywhere. It is small enough for the engine to keep unboxed. */
export function hashOf(value: string): number {
  let hash = 0
  for (let at = 0; at < value.length; at++) hash = (hash * 31 + value.charCodeAt(at)) & 0xffffff
  return hash
}

/** Whether the chunk is known to lack a value with this hash. */
export function lacks(chunk: Chunk, hash: number): boolean {
  chunk.valueHashes ??= chunk.pairs.map(({ value }) => hashOf(value))
  return !chunk.valueHashes.includes(hash)
}

export function printChunk(chunk: Chunk): string {
  return (chunk.text ??= printAfter('', chunk))
}

function printAfter(before: string, { pairs }: Chunk): string {
  // Dropping the first `&` also flattens the text, which would stay a tree of joins to be walked on every print.
  return pairs.reduce((text, pair) => text + printPair(pair), before).slice(1)
}
