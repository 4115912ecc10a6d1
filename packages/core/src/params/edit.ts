import { createPair } from './pair.ts'
import { editName, REMOVED } from './rewrite.ts'
import { toName, toText } from './text.ts'
import type { Update, Value } from './types.ts'

/**
 * Adds a pair at the end.
 *
 * @example
 * parse('tag=a&q=x').pipe(append('tag', 'b')).toString() // => 'tag=a&q=x&tag=b'
 */
export function append(name: string, value: Value): Update {
  const key = toName(name)
  const text = toText(value, key)
  return (params) =>
    editName(
      params,
      key,
      () => undefined,
      () => [createPair(key, text)],
    )
}

/**
 * Removes every pair of that name.
 *
 * @example
 * parse('tag=a&q=x&tag=b').pipe(deleteAll('tag')).toString() // => 'q=x'
 */
export function deleteAll(name: string): Update {
  const key = toName(name)
  return (params) => editName(params, key, () => REMOVED)
}

/**
 * Removes every pair with that name and value.
 *
 * @example
 * parse('t=a&t=b&t=a').pipe(deleteValue('t', 'a')).toString() // => 't=b'
 */
export function deleteValue(name: string, value: Value): Update {
  return toggle(name, value, false)
}

/**
 * Removes the first pair with that name and value.
 *
 * @example
 * parse('t=a&t=b&t=a').pipe(deleteOne('t', 'a')).toString() // => 't=b&t=a'
 */
export function deleteOne(name: string, value: Value): Update {
  const key = toName(name)
  const text = toText(value, key)
  return (params) => {
    let matches = 0
    return editName(params, key, (pair) => (pair.value === text && ++matches === 1 ? REMOVED : undefined))
  }
}

/**
 * Removes the pair if it is present, and appends it otherwise. `on` forces the result, as in `classList.toggle`.
 *
 * @example
 * parse('tag=a&tag=b').pipe(toggle('tag', 'a')).toString() // => 'tag=b'
 * parse('tag=a&tag=b').pipe(toggle('tag', 'a', true)).toString() // => 'tag=a&tag=b'
 */
export function toggle(name: string, value: Value, on?: boolean): Update {
  const key = toName(name)
  const text = toText(value, key)
  return (params) => {
    let present = false
    return editName(
      params,
      key,
      (pair) => {
        if (pair.value !== text) return undefined
        present = true
        return on ? undefined : REMOVED
      },
      () => (!present && (on ?? true) ? [createPair(key, text)] : undefined),
      text,
    )
  }
}
