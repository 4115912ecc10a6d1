import { option } from 'fp-ts'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Update, Value } from '../params/index.ts'
import { createPair } from '../params/pair.ts'
import { editAll, REMOVED } from '../params/rewrite.ts'
import { toText } from '../params/text.ts'

/**
 * Gives each pair the value in its `some`, and removes it for `none`.
 *
 * @example
 * import { option } from 'fp-ts'
 * const tidy = filterMap((value) => (value === '' ? option.none : option.some(value.trim())))
 * pipe(parse('q=boots+&brand='), tidy).toString() // => 'q=boots'
 */
export function filterMap(f: (value: string, name: string) => Option<Value>): Update {
  return (params) =>
    editAll(params, ({ name, value }) => {
      const result = f(value, name)
      if (option.isNone(result)) return REMOVED
      const text = toText(result.value, name)
      return text === value ? undefined : [createPair(name, text)]
    })
}
