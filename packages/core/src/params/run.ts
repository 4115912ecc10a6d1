import { createPair, type Pair } from './pair.ts'

/** The pairs of one name, gathered on a walk over a query. */
export interface Run {
  readonly pairs: Pair[]
  /** Whether pairs of other names stand between them. */
  scattered: boolean
}

export function createRun(): Run {
  return { pairs: [], scattered: false }
}

/** Adds the name's next pair; `previous` is the pair just before it in the query. */
export function extendRun(run: Run, pair: Pair, previous: Pair | undefined): void {
  run.scattered ||= run.pairs.length > 0 && run.pairs.at(-1) !== previous
  run.pairs.push(pair)
}

/**
 * The fresh pairs that give the name these values in one place, or `undefined` if the run is that already.
 * A value that stays keeps its spelling.
 */
export function refillRun({ pairs, scattered }: Run, name: string, values: readonly string[]): Pair[] | undefined {
  const same = pairs.length === values.length && pairs.every(({ value }, index) => value === values[index])
  if (same && !scattered) return undefined
  const spellings = new Map(pairs.map(({ value, spelling }) => [value, spelling]))
  return values.map((value) => createPair(name, value, spellings.get(value)))
}
