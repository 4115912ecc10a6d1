import { from, isRecord } from './from.ts'
import type { Pair } from './pair.ts'
import { editAll, REMOVED } from './rewrite.ts'
import { createRun, extendRun, refillRun } from './run.ts'
import { pairsOf } from './search-params.ts'
import { toName } from './text.ts'
import type { SearchParamsInit, Update } from './types.ts'

/**
 * Applies `setAll` for each name in `init`. In a record, `null` removes the name and `undefined` leaves it alone.
 *
 * @example
 * parse('q=x&page=3&tag=a').pipe(merge({ tag: ['b', 'c'], page: null })).toString() // => 'q=x&tag=b&tag=c'
 */
export function merge(init: SearchParamsInit): Update {
  const wanted = valuesByName(init)

  return (params) => {
    const runs = new Map([...wanted.keys()].map((name) => [name, createRun()]))
    pairsOf(params).forEach((pair, index, pairs) => {
      const run = runs.get(pair.name)
      if (run) extendRun(run, pair, pairs[index - 1])
    })

    const replacements = new Map<Pair, readonly Pair[]>()
    const added: Pair[][] = []
    for (const [name, run] of runs) {
      const pairs = refillRun(run, name, wanted.get(name) ?? [])
      if (!pairs) continue
      if (run.pairs.length === 0) added.push(pairs)
      run.pairs.forEach((old, index) => replacements.set(old, index === 0 ? pairs : REMOVED))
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
