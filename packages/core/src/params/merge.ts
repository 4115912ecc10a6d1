import { from, isRecord } from './from.ts'
import { holdValues, refill, type Pair } from './pair.ts'
import { editAll, REMOVED } from './rewrite.ts'
import { pairsOf } from './search-params.ts'
import { toName } from './text.ts'
import type { SearchParamsInit, Update, ValueFields } from './types.ts'

/**
 * Applies `setAll` for each name in `init`. In a record, `null` removes the name and `undefined` leaves it alone.
 *
 * @example
 * parse('q=x&page=3&tag=a').pipe(merge({ tag: ['b', 'c'], page: null })).toString() // => 'q=x&tag=b&tag=c'
 */
export function merge<Fields extends ValueFields<Fields> = never>(init: SearchParamsInit | Fields): Update {
  const wanted = valuesByName(init as SearchParamsInit)

  return (params) => {
    const pairsByName = new Map([...wanted.keys()].map((name): [string, Pair[]] => [name, []]))
    const scattered = new Set<string>()
    pairsOf(params).forEach((pair, index, pairs) => {
      const old = pairsByName.get(pair.name)
      if (old?.length && old.at(-1) !== pairs[index - 1]) scattered.add(pair.name)
      old?.push(pair)
    })

    const replacements = new Map<Pair, readonly Pair[]>()
    const added: Pair[][] = []
    for (const [name, values] of wanted) {
      const old = pairsByName.get(name) ?? []
      if (holdValues(old, values) && !scattered.has(name)) continue
      const pairs = refill(name, values, old)
      if (old.length === 0) added.push(pairs)
      old.forEach((pair, index) => replacements.set(pair, index === 0 ? pairs : REMOVED))
    }
    return editAll(params, (pair) => replacements.get(pair), added.flat())
  }
}

function valuesByName(init: SearchParamsInit): Map<string, string[]> {
  const values = new Map<string, string[]>()
  if (isRecord(init)) {
    for (const [name, value] of Object.entries(init)) if (value !== undefined) values.set(toName(name), [])
  }
  from(init).forEach((value, name) => {
    const list = values.get(name)
    if (list) list.push(value)
    else values.set(name, [value])
  })
  return values
}
