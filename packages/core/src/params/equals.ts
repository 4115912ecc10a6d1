import type { SearchParams } from './types.ts'

/**
 * Whether both hold the same pairs in the same order. Spelling does not count.
 *
 * @example
 * equals(parse('q=a+b'), parse('q=a%20b')) // => true
 * equals(parse('a=1&b=2'), parse('b=2&a=1')) // => false
 */
export function equals(a: SearchParams, b: SearchParams): boolean {
  // The serialization is one-to-one, and cached.
  return a === b || (a.size === b.size && a.toString() === b.toString())
}
