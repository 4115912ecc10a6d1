import { encode } from './encoding.ts'

/** One pair. Versions share pair objects, and so what is cached on them; within a version each occurs once. */
export interface Pair {
  readonly name: string
  readonly value: string
  /** How the parsed text spelled the pair; `undefined` if an update made it. */
  readonly spelling: string | undefined
  /** Cache: the WHATWG serialization. */
  text: string | undefined
  /**
   * Cache, on a name's first pair: all values of the name. An update that changes those values puts a fresh pair
   * first, so versions that share this pair share the array.
   */
  all: readonly string[] | undefined
}

export function createPair(name: string, value: string, spelling?: string): Pair {
  return { name, value, spelling, text: undefined, all: undefined }
}

/** The same pair with empty caches. */
export function copyPair({ name, value, spelling }: Pair): Pair {
  return createPair(name, value, spelling)
}

export function printPair(pair: Pair): string {
  return (pair.text ??= `${encode(pair.name)}=${encode(pair.value)}`)
}
