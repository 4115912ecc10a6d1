import { printPair, type Pair } from './pair.ts'

/** Short enough to copy on every change, long enough that the list of chunks is short too. */
export const CHUNK_SIZE = 32

/** A run of 1 to `CHUNK_SIZE` pairs: the unit that versions share. */
export interface Chunk {
  readonly pairs: readonly Pair[]
  /** Cache: the WHATWG serialization. */
  text: string | undefined
}

export function createChunk(pairs: readonly Pair[]): Chunk {
  return { pairs, text: undefined }
}

/**
 * Adds a run of any length to a list of chunks. It is split if too long and joined to its neighbour if both fit in
 * one, so chunks are on average more than half full after any number of edits.
 */
export function addChunk(chunks: Chunk[], chunk: Chunk): Chunk[] {
  const { pairs } = chunk
  const last = chunks.at(-1)
  if (pairs.length > CHUNK_SIZE) {
    for (let start = 0; start < pairs.length; start += CHUNK_SIZE) {
      addChunk(chunks, createChunk(pairs.slice(start, start + CHUNK_SIZE)))
    }
  } else if (pairs.length > 0) {
    if (last && last.pairs.length + pairs.length <= CHUNK_SIZE) {
      chunks[chunks.length - 1] = createChunk(last.pairs.concat(pairs))
    } else {
      chunks.push(chunk)
    }
  }
  return chunks
}

export function printChunk(chunk: Chunk): string {
  return (chunk.text ??= chunk.pairs.map(printPair).join('&'))
}
