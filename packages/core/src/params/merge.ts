import { from, isRecord } from './from.ts'
import type { Pair } from './pair.ts'
import { pairsOf } from './search-params.ts'
import { reusePairs, withPairs } from './share.ts'
import { toName } from './text.ts'
import type { SearchParamsInit, Update, ValueFields } from './types.ts'

/** A name that a merge sets, and its place among them. */
interface Wanted {
  readonly name: string
  readonly values: string[]
  readonly index: number
}

/**
 * Applies `setAll` for each name in `init`. In a record, `null` removes the name and `undefined` leaves it alone.
 *
 * @example
 * parse('q=x&page=3&tag=a').pipe(merge({ tag: ['b', 'c'], page: null })).toString() // => 'q=x&tag=b&tag=c'
 */
export function merge<Fields extends ValueFields<Fields> = never>(init: SearchParamsInit | Fields): Update {
  const wanted = wantedBy(init as SearchParamsInit)

  return (params) => {
    const pairs = pairsOf(params)
    const owners = pairs.map(({ name }) => wanted.get(name))
    // By each name's index, since a second map of many names costs more than all the rest.
    const olds = Array<Pair[] | undefined>(wanted.size)
    owners.forEach((owner, at) => {
      if (!owner) return
      const old = olds[owner.index]
      if (old) old.push(pairs[at]!)
      else olds[owner.index] = [pairs[at]!]
    })

    const merged: Pair[] = []
    function put({ name, values, index }: Wanted): void {
      for (const pair of reusePairs(name, values, olds[index] ?? [])) merged.push(pair)
    }
    pairs.forEach((pair, at) => {
      const owner = owners[at]
      if (!owner) merged.push(pair)
      else if (pair === olds[owner.index]?.[0]) put(owner)
    })
    for (const owner of wanted.values()) if (!olds[owner.index]) put(owner)
    return withPairs(params, merged)
  }
}

function wantedBy(init: SearchParamsInit): ReadonlyMap<string, Wanted> {
  const wanted = new Map<string, Wanted>()
  function valuesOf(name: string): string[] {
    let entry = wanted.get(name)
    if (!entry) {
      entry = { name, values: [], index: wanted.size }
      wanted.set(name, entry)
    }
    return entry.values
  }
  // In a record, a name with no values is wanted too.
  if (isRecord(init)) for (const name of Object.keys(init)) if (init[name] !== undefined) valuesOf(toName(name))
  from(init).forEach((value, name) => valuesOf(name).push(value))
  return wanted
}
