import { groupBy } from '../../params/group-by.ts'
import type { SearchParams } from '../../params/index.ts'
import { createPair, type Pair } from '../../params/pair.ts'
import { editAll } from '../../params/rewrite.ts'
import { pairsOf } from '../../params/search-params.ts'
import type { Issue, SchemaWith } from '../types.ts'
import type { Budget } from './budget.ts'
import { guessesAt, type Guess } from './guesses.ts'
import type { Vocabulary } from './vocabulary.ts'

type Guesses = ReadonlyMap<Pair, Guess>

// A guess is tried among some of its field's sound pairs, since an order needs its column, and a validator the other
// items. They are read again for every guess, so the more values are refused, the fewer and shorter they must be.
const MOST_COMPANIONS = 16
const SPARE_CHARACTERS = 4096

/** Gives each value that its field refuses the first guess that the field accepts. */
export function repairValues<State>(
  params: SearchParams,
  schema: SchemaWith<State>,
  vocabulary: Vocabulary,
  budget: Budget,
): SearchParams {
  const issuesByKey = groupBy(schema.issues(params), ({ key }) => key)
  const guesses = new Map(
    [...issuesByKey].flatMap(([key, issues]) => {
      const own = pairsOf(params).filter(({ name }) => vocabulary.keyOf(name) === key)
      return [...mendField(own, issues, schema, vocabulary, budget)]
    }),
  )
  return editAll(params, (pair) => {
    const guess = guesses.get(pair)
    if (!guess) return undefined
    const values = guess.texts.map((text) => createPair(pair.name, text))
    return guess.appended ? [...values, createPair(...guess.appended)] : values
  })
}

/** The accepted guesses for the pairs of one field, given the issues that it has with them. */
function mendField<State>(
  pairs: readonly Pair[],
  issues: readonly Issue[],
  schema: SchemaWith<State>,
  { fieldOf }: Vocabulary,
  budget: Budget,
): Guesses {
  function issuesOf(chosen: readonly Pair[], guesses?: Guesses): readonly Issue[] {
    return schema.issues(
      chosen.flatMap((pair) => (guesses?.get(pair)?.texts ?? [pair.value]).map((text) => [pair.name, text] as const)),
    )
  }

  const isOld = isAmong(issues)
  // Alone, a sound pair may have an issue too, but not one that the link has.
  const refused = new Set(pairs.filter((pair) => issuesOf([pair]).some(isOld)))
  const companions = chooseCompanions(pairs, refused)
  const places = new Map(pairs.map((pair, at) => [pair, at]))

  const guesses = new Map<Pair, Guess>()
  for (const pair of refused) {
    if (!budget(0)) break
    const trial = [...companions, pair].sort((a, b) => places.get(a)! - places.get(b)!)
    // Behind a sound value of the same name it is never read, so any guess would pass.
    if (companions.length > 0 && issuesOf(trial).length === 0) continue
    for (const guess of guessesAt(pair, fieldOf(pair.name))) {
      if (!budget(pair.value.length)) break
      if (issuesOf(trial, new Map([[pair, guess]])).length > 0) continue
      guesses.set(pair, guess)
      break
    }
  }
  // Guesses that pass one by one may fail together, as when they make a list too long for its validator.
  return guesses.size > 0 && issuesOf(pairs, guesses).every(isOld) ? guesses : new Map()
}

/** The first sound pairs that fit into one refused value's share of the field's text. */
function chooseCompanions(pairs: readonly Pair[], refused: ReadonlySet<Pair>): Pair[] {
  const lengthOf = ({ name, value }: Pair): number => name.length + value.length + 2
  let room = pairs.reduce((length, pair) => length + lengthOf(pair), SPARE_CHARACTERS) / refused.size
  const companions: Pair[] = []
  for (const pair of pairs) {
    if (refused.has(pair) || companions.length === MOST_COMPANIONS || lengthOf(pair) > room) continue
    companions.push(pair)
    room -= lengthOf(pair)
  }
  return companions
}

function isAmong(issues: readonly Issue[]): (issue: Issue) => boolean {
  const textsByName = new Map<string, Set<string>>()
  for (const { name, text } of issues) textsByName.set(name, (textsByName.get(name) ?? new Set<string>()).add(text))
  return ({ name, text }) => !!textsByName.get(name)?.has(text)
}
