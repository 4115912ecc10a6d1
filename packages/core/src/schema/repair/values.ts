import { from, type SearchParams } from '../../params/index.ts'
import { createPair, type Pair } from '../../params/pair.ts'
import { editAll } from '../../params/rewrite.ts'
import { pairsOf } from '../../params/search-params.ts'
import type { Names } from '../names.ts'
import type { Issue, SchemaWith } from '../types.ts'
import { guessesAt, type Guess } from './guesses.ts'

/** A pair, and where it stands among those of its field. */
interface Placed {
  readonly pair: Pair
  readonly at: number
}

// A guess is tried among some of its field's sound pairs, since an order needs its column, and a validator the other
// items. With all of them, a long list would take quadratic time.
const MOST_COMPANIONS = 16

/** Gives each value that its field refuses the first guess that the field accepts. */
export function repairValues<State>(params: SearchParams, schema: SchemaWith<State>, { keyOf }: Names): SearchParams {
  const issues = schema.issues(params)
  const guesses = new Map(
    [...new Set(issues.map(({ key }) => key))].flatMap((key) => {
      const own = pairsOf(params).filter(({ name }) => keyOf(name) === key)
      return [...mendField(schema, key, own, issues)]
    }),
  )
  return editAll(params, (pair) => {
    const guess = guesses.get(pair)
    if (!guess) return undefined
    const values = guess.texts.map((text) => createPair(pair.name, text))
    return guess.appended ? [...values, createPair(...guess.appended)] : values
  })
}

function mendField<State>(
  schema: SchemaWith<State>,
  key: string,
  pairs: readonly Pair[],
  issues: readonly Issue[],
): ReadonlyMap<Pair, Guess> {
  const known = new Set(issues.map(identify))
  const isKnown = (issue: Issue): boolean => known.has(identify(issue))

  function issuesOf(chosen: readonly Placed[], guesses?: ReadonlyMap<Pair, Guess>): readonly Issue[] {
    const entries = chosen.flatMap(({ pair }) =>
      (guesses?.get(pair)?.texts ?? [pair.value]).map((text) => [pair.name, text] as const),
    )
    return schema.issues(from(entries))
  }

  const all = pairs.map((pair, at) => ({ pair, at }))
  // Alone, a sound pair may have an issue too, but not one that the link has.
  const refused = new Set(all.filter((placed) => issuesOf([placed]).some(isKnown)))
  const companions = all.filter((placed) => !refused.has(placed)).slice(0, MOST_COMPANIONS)

  const guesses = new Map<Pair, Guess>()
  for (const placed of refused) {
    const trial = [...companions, placed].sort((a, b) => a.at - b.at)
    // Behind a sound value of the same name it is never read, so any guess would pass.
    if (issuesOf(trial).length === 0) continue
    const accepted = guessesAt(placed.pair.value, schema['~fields']?.[key]?.['~field']).find(
      (guess) => issuesOf(trial, new Map([[placed.pair, guess]])).length === 0,
    )
    if (accepted) guesses.set(placed.pair, accepted)
  }
  // Guesses that pass one by one may fail together, as when they make a list too long for its validator.
  return issuesOf(all, guesses).every(isKnown) ? guesses : new Map()
}

function identify({ name, text }: Issue): string {
  return JSON.stringify([name, text])
}
