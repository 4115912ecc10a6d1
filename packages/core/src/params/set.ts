import { kindOf } from '../errors/kind-of.ts'
import { equals } from './equals.ts'
import { copyPair, createPair } from './pair.ts'
import { editName, REMOVED } from './rewrite.ts'
import { pairsOf } from './search-params.ts'
import { toName, toText } from './text.ts'
import type { Update, Value } from './types.ts'

/**
 * Makes these the name's values, at the place of its first pair or else at the end. `[]` removes the name.
 *
 * @example
 * parse('tag=a&q=x&tag=b').pipe(setAll('tag', ['c', 'd'])).toString() // => 'tag=c&tag=d&q=x'
 */
export function setAll(name: string, values: Iterable<Value> & object): Update {
  const key = toName(name)
  // A string is iterable too, and would be set letter by letter.
  if (typeof values === 'string' || !values?.[Symbol.iterator]) {
    throw new TypeError(`${key}: expected a list, got ${kindOf(values)}`)
  }
  const texts = Array.from(values, (value) => toText(value, key))

  return (params) => {
    const old = pairsOf(params, key)
    // A value that stays keeps its spelling.
    const byValue = new Map(old.map((pair) => [pair.value, pair]))
    const pairs = texts.map((text) => copyPair(byValue.get(text) ?? createPair(key, text)))
    const next = editName(
      params,
      key,
      (pair) => (pair === old[0] ? pairs : REMOVED),
      () => (old.length === 0 ? pairs : undefined),
    )
    return equals(next, params) ? params : next
  }
}

/**
 * Makes this the name's only value, at the place of its first pair or else at the end. `null` removes the name.
 *
 * @example
 * parse('page=1&q=x').pipe(set('page', 2)).toString() // => 'page=2&q=x'
 * parse('page=1&q=x').pipe(set('page', null)).toString() // => 'q=x'
 */
export function set(name: string, value: Value | null): Update {
  return setAll(name, value === null ? [] : [value])
}
