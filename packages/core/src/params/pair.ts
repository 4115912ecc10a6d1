import { encode } from './encoding.ts'

/** One pair. Versions share pair objects, and so what is cached on them; within a version each occurs once. */
export interface Pair {
  readonly name: string
  readonly value: string
  /** `tagOf(name)`. */
  readonly tag: number
  /** The text that the pair was parsed from, which has its spelling at `start`. An update's pair has none. */
  readonly source: string | undefined
  readonly start: number | undefined
  /** Cache: `&` and the WHATWG serialization. With the `&` here, printing takes half as many joins. */
  text: string | undefined
  /**
   * Cache, on a name's first pair: all values of the name. An update that changes those values puts a fresh pair
   * first, so versions that share this pair share the array.
   */
  all: readonly string[] | undefined
}

/** A cheap hash. A search compares it first, since comparing strings takes several times as long. */
export function tagOf(name: string): number {
  return (name.charCodeAt(name.length - 1) << 8) ^ name.length
}

export function createPair(name: string, value: string, source?: string, start?: number): Pair {
  return { name, value, tag: tagOf(name), source, start, text: undefined, all: undefined }
}

/** A fresh pair that reads and prints the same. */
export function copyPair(pair: Pair): Pair {
  return { ...pair, all: undefined }
}

export function printPair(pair: Pair): string {
  return (pair.text ??= '&' + encode(pair.name) + '=' + encode(pair.value))
}
